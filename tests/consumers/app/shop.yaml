openapi: 3.0.3
info: { title: Shop, version: '1' }
components:
  schemas:
    Order:
      required: [order_no, buyer]
      properties:
        order_no: { type: string, title: Label of Order }
        buyer: { $ref: '#/components/schemas/Buyer' }
        lines: { type: array, items: { $ref: '#/components/schemas/Line' } }
    Buyer:
      required: [full_name]
      properties:
        full_name: { type: string }
    Line:
      properties:
        count: { type: integer, minimum: 1 }
    Supplier:
      properties:
        key: { type: string, format: uuid, title: Label of Supplier }
        region: { type: string, enum: [value_of_region, other] }
    KeySupplier:
      allOf:
        - $ref: '#/components/schemas/Supplier'
        - properties:
            last: { $ref: '#/components/schemas/Order' }
