from pathlib import Path

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.urls import include, path
from django.views.generic import RedirectView
from django.views.static import serve
from rest_framework.routers import DefaultRouter

from orders.api import CustomerViewSet, OrderViewSet, TagViewSet
from orders.stats import stats

SHOP = Path(__file__).resolve().parent.parent
POLICY = "default-src 'self'; require-trusted-types-for 'script'"

router = DefaultRouter()
router.register("customers", CustomerViewSet)
router.register("orders", OrderViewSet)
router.register("tags", TagViewSet)


@login_required
def page(request):
    return HttpResponse((SHOP / "index.html").read_bytes(), headers={"Content-Security-Policy": POLICY})


def signed_in(request):
    return HttpResponse("You are signed in. Close this tab, and continue in the shop.", content_type="text/plain")


urlpatterns = [
    path("api/stats/", stats),
    path("api/", include(router.urls)),
    path("api-auth/", include("rest_framework.urls")),
    path("", RedirectView.as_view(url="/shop/")),
    path("shop/", page),
    path("signed-in/", signed_in),
    path("guiraffe/dist/<path:path>", serve, {"document_root": SHOP.parent.parent / "dist"}),
    path("icon.svg", serve, {"document_root": SHOP.parent, "path": "icon.svg"}),
]
