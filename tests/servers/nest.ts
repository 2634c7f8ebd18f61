import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  Module,
  Patch,
  Post,
  Put,
  UploadedFile,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import { Type } from 'class-transformer';
import {
  IsDecimal,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsOptional,
  Matches,
  Min,
  ValidateNested,
} from 'class-validator';

class LineDto {
  @IsOptional() @IsInt() id;
  @IsNotEmpty() productName;
  @IsInt() @Min(1) quantity;
  @IsDecimal({ decimal_digits: '2', force_decimal: true }) unitPrice;
}

class OrderDto {
  @IsInt() rowVersion;
  @IsNotEmpty() customerName;
  @IsIn(['DRAFT', 'IN_REVIEW']) stage;
  @Matches(/^\d{4}-\d\d-\d\d$/) dueOn;
  @Matches(/^[\d-]{10}T[\d:]{8}$/) pickUpAt;
  @ValidateNested() @Type(() => LineDto) orderLines;
}

const validated = (options = {}) =>
  new ValidationPipe({
    expectedType: OrderDto,
    whitelist: true,
    forbidNonWhitelisted: true,
    ...options,
  });

/** Serves one order from `store`, and the app for any other path. */
export async function start(store, serveApp) {
  @Controller('api/orders/7')
  class Orders {
    @Get() read() {
      return store.order;
    }

    @Patch() change(@Body(validated({ skipUndefinedProperties: true })) changes) {
      return store.save(changes);
    }

    @Put() replace(@Body(validated()) order) {
      return store.save(order);
    }

    @Post()
    @UseInterceptors(FileInterceptor('scanFile'))
    upload(@UploadedFile() file, @Body(validated({ skipUndefinedProperties: true })) fields) {
      return store.upload(fields, file.originalname, file.buffer);
    }
  }
  @Module({ controllers: [Orders] })
  class Shop {}

  const app = await NestFactory.create(Shop, { logger: false, forceCloseConnections: true });
  app.use((request, response, next) =>
    request.url.startsWith('/api/') ? next() : serveApp(request, response),
  );
  await app.listen(0, '127.0.0.1');
  return { url: await app.getUrl(), close: () => app.close() };
}
