import 'reflect-metadata';
import { Body, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiBody,
  ApiExtraModels,
  ApiProperty,
  ApiPropertyOptional,
  DocumentBuilder,
  getSchemaPath,
  SwaggerModule,
} from '@nestjs/swagger';
import { Type } from 'class-transformer';
import {
  ArrayMinSize,
  Equals,
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  Matches,
  Max,
  Min,
  ValidateIf,
  ValidateNested,
} from 'class-validator';

/** Unlike `@IsOptional`, it does not let null pass. */
const IfPresent = () => ValidateIf((_, value) => value !== undefined);

class FlightDto {
  @ApiProperty({ type: String, enum: ['flight'] }) @Equals('flight') kind;
  @ApiProperty({ type: String, pattern: '^[A-Z]{2}\\d+$' }) @Matches(/^[A-Z]{2}\d+$/) flight_no;
  @ApiProperty({ type: String, enum: ['ECONOMY', 'FIRST_CLASS'], enumName: 'Cabin' })
  @IsIn(['ECONOMY', 'FIRST_CLASS'])
  cabin;
}

class HotelDto {
  @ApiProperty({ type: String, enum: ['hotel'] }) @Equals('hotel') kind;
  @ApiProperty({ type: String, format: 'date' }) @Matches(/^\d{4}-\d\d-\d\d$/) check_in;
  @ApiProperty({ type: 'integer', minimum: 1, maximum: 30 }) @IsInt() @Min(1) @Max(30) nights;
}

@ApiExtraModels(FlightDto, HotelDto)
class BookingDto {
  @ApiProperty({ type: 'integer', readOnly: true }) @Equals(undefined) id;
  @ApiProperty({ type: String, title: 'Lead guest' }) @IsNotEmpty() guest_name;
  @ApiPropertyOptional({ type: String, format: 'email' }) @IfPresent() @IsEmail() contact_email;
  @ApiPropertyOptional({ type: 'integer' }) @IfPresent() @IsInt() loyalty_no;

  @ApiProperty({
    type: 'array',
    minItems: 1,
    items: {
      oneOf: [{ $ref: getSchemaPath(FlightDto) }, { $ref: getSchemaPath(HotelDto) }],
      discriminator: { propertyName: 'kind' },
    },
  })
  @ArrayMinSize(1)
  @ValidateNested()
  @Type(() => Object, {
    keepDiscriminatorProperty: true,
    discriminator: {
      property: 'kind',
      subTypes: [
        { name: 'flight', value: FlightDto },
        { name: 'hotel', value: HotelDto },
      ],
    },
  })
  parts;
}

const validated = new ValidationPipe({
  expectedType: BookingDto,
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
});

/** Publishes its document at /api/docs-json, and puts each valid booking in `received`. */
export async function start(received, serveApp) {
  @Controller('api/bookings')
  class Bookings {
    @Post() @ApiBody({ type: BookingDto }) create(@Body(validated) booking) {
      return { ...booking, id: received.push(booking) };
    }
  }
  @Module({ controllers: [Bookings] })
  class Travel {}

  const app = await NestFactory.create(Travel, { logger: false, forceCloseConnections: true });
  const document = SwaggerModule.createDocument(
    app,
    new DocumentBuilder().setTitle('Travel').build(),
  );
  SwaggerModule.setup('api/docs', app, document, { ui: false });
  app.use((request, response, next) =>
    request.url.startsWith('/api/') ? next() : serveApp(request, response),
  );
  await app.listen(0, '127.0.0.1');
  return { url: await app.getUrl(), close: () => app.close() };
}
