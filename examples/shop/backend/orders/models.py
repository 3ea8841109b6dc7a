from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


class Customer(models.Model):
    name = models.CharField(max_length=100)
    email = models.EmailField()
    city = models.CharField(max_length=100)
    country = models.CharField(max_length=100)
    since = models.DateField()


class Tag(models.Model):
    name = models.CharField(max_length=40)


class Order(models.Model):
    number = models.CharField(max_length=40, unique=True)
    customer = models.ForeignKey(Customer, models.PROTECT)
    placed = models.DateField()
    status = models.CharField(max_length=10, choices=[(name, name.title()) for name in ("open", "paid", "cancelled")])
    note = models.TextField(blank=True)
    tags = models.ManyToManyField(Tag, blank=True)
    total = models.DecimalField(max_digits=14, decimal_places=2, default=0, editable=False)


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product = models.CharField(max_length=100)
    quantity = models.IntegerField(validators=[MinValueValidator(1), MaxValueValidator(500)])
    price = models.DecimalField(max_digits=8, decimal_places=2, validators=[MinValueValidator(0)])

    class Meta:
        ordering = ["id"]
