import { renderer } from './render';

export default renderer([]);
