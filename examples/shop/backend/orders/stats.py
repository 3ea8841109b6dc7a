from datetime import timedelta

from django.db.models import Count, F, Max, Sum
from rest_framework.decorators import api_view
from rest_framework.response import Response

from .models import Order

PERIOD = timedelta(days=30)


def figures_of(orders):
    figures = orders.aggregate(revenue=Sum("total"), orders=Count("id"))
    revenue, count = figures["revenue"] or 0, figures["orders"]
    return {"revenue": revenue, "orders": count, "average": round(revenue / count, 2) if count else 0}


@api_view()
def stats(request):
    """Compares the 30 days up to the latest order with the 30 before them."""
    valid = Order.objects.exclude(status="cancelled")
    latest = valid.aggregate(day=Max("placed"))["day"]
    now, before = (
        figures_of(valid.filter(placed__gt=end - PERIOD, placed__lte=end)) for end in (latest, latest - PERIOD)
    )
    unpaid = figures_of(valid.filter(status="open"))
    customers = valid.values("customer_id", name=F("customer__name"), city=F("customer__city"))
    ranking = customers.annotate(revenue=Sum("total")).order_by("-revenue")
    return Response({
        **now,
        "change": {name: now[name] / before[name] - 1 if before[name] else None for name in now},
        "unpaid": unpaid["revenue"],
        "open_orders": unpaid["orders"],
        "best_customers": [{"id": row.pop("customer_id"), **row} for row in ranking[:20]],
    })
