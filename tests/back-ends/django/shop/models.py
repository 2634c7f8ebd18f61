from django.core.validators import MinValueValidator
from django.db import models


class Address(models.Model):
    street = models.TextField()
    city = models.TextField()


class Order(models.Model):
    customer_name = models.TextField()
    is_urgent = models.BooleanField()
    address = models.OneToOneField(Address, models.PROTECT)
    scan = models.FileField(upload_to="scans", null=True)


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product_name = models.TextField()
    quantity = models.IntegerField(validators=[MinValueValidator(1)])
