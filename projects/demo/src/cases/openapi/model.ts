import { annotate, Display, UIHint } from 'ngx-model-forms';
import { Shipment } from './generated';

// generated.ts has the server's rules. It comes from:
//   npx ngx-model-forms generate openapi.yaml \
//     --out generated.ts

/** The app's own labels and hints. */
export class ShipmentForm extends Shipment {}

annotate(ShipmentForm, {
  trackingNo: [
    Display({
      name: 'Tracking number',
      prompt: 'Given when it is saved',
    }),
  ],
  contents: [UIHint('multiline', { rows: 2 })],
  weightKg: [Display({ name: 'Weight', suffix: 'kg' })],
  speed: [UIHint('radio')],
  notifyEmail: [Display('Send updates to')],
});
