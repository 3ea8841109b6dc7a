import { define } from '../base/element/define.js';
import { GSlider } from './slider.js';

define('g-slider', GSlider);

export { GSlider };
