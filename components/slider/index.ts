import { define } from '../base/define.js';
import { GSlider } from './slider.js';

define('g-slider', GSlider);

export { GSlider };
