openapi: 3.1.0
info:
  title: Parcels
  version: '1'
components:
  schemas:
    Shipment:
      type: object
      required: [tracking_no, contents, weight_kg, delivery]
      properties:
        tracking_no:
          type: string
          readOnly: true
        contents:
          type: string
          maxLength: 60
          description: Printed on the customs form.
        weight_kg:
          type: number
          exclusiveMinimum: 0
          maximum: 30
        speed:
          type: string
          enum: [standard, next_day]
          default: standard
        notify_email:
          type: string
          format: email
        delivery:
          $ref: '#/components/schemas/Delivery'
    Delivery:
      type: object
      required: [kind, recipient]
      properties:
        kind:
          type: string
        recipient:
          type: string
      discriminator:
        propertyName: kind
        mapping:
          door: '#/components/schemas/DoorDelivery'
          locker: '#/components/schemas/LockerDelivery'
    DoorDelivery:
      allOf:
        - $ref: '#/components/schemas/Delivery'
        - required: [street]
          properties:
            street:
              type: string
    LockerDelivery:
      allOf:
        - $ref: '#/components/schemas/Delivery'
        - required: [locker_no]
          properties:
            locker_no:
              type: string
              title: Locker number
              description: Three digits.
              pattern: ^\d{3}$
