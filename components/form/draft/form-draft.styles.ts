import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  .draft {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.gap(2)} ${t.gap(3)};
    padding: ${t.gap(2)} ${t.gap(3)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    background: ${t.accentTint};
    overflow-wrap: anywhere;
  }
  .draft.warns {
    background: ${t.warningTint};
  }
  .says {
    display: flex;
    flex: 1 1 ${t.rem(14)};
    gap: ${t.gap(2)};
  }
  .says > .icon {
    height: 1lh;
    color: ${t.accentText};
  }
  .warns .icon {
    color: ${t.warningText};
  }
  .says p {
    margin: 0;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: ${t.gap(2)};
    margin-inline-start: auto;
  }
  @media print {
    .draft {
      display: none;
    }
  }
`;
