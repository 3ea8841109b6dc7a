import { Printout } from '../base/collection/printout.js';
import type { TreeParts } from './feature.js';

/** The nodes that the open branches show. */
export const addPrintout = ({ host, model }: TreeParts): Printout =>
  new Printout(host, () => ({
    count: model.count,
    fillRow(element, index) {
      const { node, level } = model.entryAt(index);
      element.style.setProperty('--_level', `${level - 1}`);
      element.insertCell().append(`${node.label ?? node.id}`);
      return true;
    },
  }));
