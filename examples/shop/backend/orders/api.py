from django.db import transaction
from rest_framework import serializers, viewsets

from .models import Customer, Line, Order, Tag


class CustomerSerializer(serializers.ModelSerializer):
    class Meta:
        model = Customer
        fields = ["id", "name", "email", "city", "country", "since"]


class TagSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tag
        fields = ["id", "name"]


class LineSerializer(serializers.ModelSerializer):
    class Meta:
        model = Line
        fields = ["product", "quantity", "price"]


class OrderSerializer(serializers.ModelSerializer):
    customer = CustomerSerializer(read_only=True)
    customer_id = serializers.PrimaryKeyRelatedField(source="customer", queryset=Customer.objects.all())
    lines = LineSerializer(many=True, allow_empty=False)

    class Meta:
        model = Order
        fields = ["id", "number", "customer", "customer_id", "placed", "status", "note", "tags", "lines", "total"]

    def create(self, data):
        return self.update(Order(), data)

    @transaction.atomic
    def update(self, order, data):
        lines = data.pop("lines", None)
        if lines is None:
            return super().update(order, data)
        super().update(order, {**data, "total": sum(line["quantity"] * line["price"] for line in lines)})
        order.lines.all().delete()
        Line.objects.bulk_create(Line(order=order, **line) for line in lines)
        return order


class OrderRowSerializer(OrderSerializer):
    """A row of the list, which is less than the whole record."""

    class Meta(OrderSerializer.Meta):
        fields = ["id", "number", "customer", "placed", "status", "total"]

    customer_id = lines = None


class CustomerViewSet(viewsets.ReadOnlyModelViewSet):
    queryset = Customer.objects.all()
    serializer_class = CustomerSerializer
    search_fields = ["name"]
    ordering = ["name"]


class TagViewSet(viewsets.ReadOnlyModelViewSet):
    queryset = Tag.objects.all()
    serializer_class = TagSerializer
    ordering = ["name"]


class OrderViewSet(viewsets.ModelViewSet):
    queryset = Order.objects.select_related("customer")
    search_fields = ["number", "note", "lines__product"]
    ordering_fields = ["number", "customer__name", "placed", "status", "total"]
    ordering = ["-id"]
    filterset_fields = {
        "number": ["icontains"],
        "customer_id": ["exact"],
        "customer__name": ["icontains"],
        "placed": ["gte", "lte"],
        "status": ["exact", "in"],
        "total": ["gte", "lte"],
    }

    def get_serializer_class(self):
        return OrderRowSerializer if self.action == "list" else OrderSerializer
