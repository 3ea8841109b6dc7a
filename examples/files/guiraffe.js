// The one place that knows where the library is. With a bundler, this would be `from 'guiraffe'`.
export * from '/guiraffe/dist/cdn/guiraffe.js';
