openapi: 3.1.0
info: { title: Workshop, version: '1' }
paths:
  /jobs:
    post:
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Job' }
  /contacts:
    put:
      requestBody:
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items: { $ref: '#/components/schemas/Contact' }
  /photos:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo]
              properties:
                photo: { type: string, contentMediaType: image/png }
                taken: { type: string, format: time }
components:
  schemas:
    Job:
      type: object
      required: [id, site, input, proxy]
      additionalProperties: false
      properties:
        id: { type: integer, readOnly: true }
        site:
          description: An **existing** site, or a new one.
          oneOf: [{ type: integer, minimum: 1 }, { $ref: '#/components/schemas/Site' }]
        batch:
          oneOf: [{ const: auto }, { type: integer, minimum: 2 }]
        notify:
          anyOf:
            - { type: string, format: email }
            - { type: array, minItems: 1, items: { type: string, format: email } }
        engine:
          anyOf: [{ type: string }, { enum: [small, large] }]
        input: {}
        settings: { type: object }
        labels:
          type: object
          additionalProperties: { type: [string, number, boolean] }
        proxy:
          oneOf:
            - type: object
              required: [enabled, host]
              properties: { enabled: { const: true }, host: { type: string } }
            - type: object
              required: [enabled]
              properties: { enabled: { const: false } }
        filter:
          oneOf: [{ $ref: '#/components/schemas/Match' }, { $ref: '#/components/schemas/Span' }]
          discriminator:
            propertyName: mode
            mapping: { equals: Match, contains: Match, between: Span }
        limit: { type: integer, minimum: 1, default: 0 }
    Site:
      type: object
      required: [name]
      properties:
        name: { type: string, pattern: '^[A-Z]{2}-\d+$' }
        parent:
          anyOf: [{ $ref: '#/components/schemas/Site' }, { const: '' }]
    Match:
      type: object
      required: [mode, value]
      properties: { mode: { type: string }, value: { type: string } }
    Span:
      type: object
      required: [mode, to]
      properties: { mode: { type: string }, to: { type: number } }
    Contact:
      type: object
      oneOf: [{ required: [mail] }, { required: [phone] }]
      dependentRequired: { phone: [country] }
      properties:
        mail: { type: string, format: email }
        phone: { type: string }
        country: { type: string, minLength: 2, maxLength: 3 }
