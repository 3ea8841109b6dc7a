"""Fills a new database from a line of JSON on the standard input, and serves it until that input ends."""
import json
import os
import sys
import threading

from django.contrib.staticfiles.handlers import StaticFilesHandler
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.db import transaction


def fill(seed):
    # Models can be imported only once Django is set up.
    from django.contrib.auth.models import User
    from orders.models import Customer, Line, Order, Tag

    User.objects.create_user("shop", password="shop")
    Customer.objects.bulk_create(Customer(**customer) for customer in seed["customers"])
    lines = [Line(order_id=order["id"], **line) for order in seed["orders"] for line in order.pop("lines")]
    Tagging = Order.tags.through
    taggings = [Tagging(order_id=order["id"], tag_id=tag) for order in seed["orders"] for tag in order.pop("tags")]
    Tag.objects.bulk_create(Tag(**tag) for tag in seed["tags"])
    Order.objects.bulk_create(Order(**order) for order in seed["orders"])
    Line.objects.bulk_create(lines)
    Tagging.objects.bulk_create(taggings)


os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
application = StaticFilesHandler(get_wsgi_application())
call_command("migrate", run_syncdb=True, verbosity=0)
with transaction.atomic():
    fill(json.loads(sys.stdin.buffer.readline()))

server = ThreadedWSGIServer(("127.0.0.1", int(os.environ["PORT"])), WSGIRequestHandler)
server.set_app(application)
threading.Thread(target=server.serve_forever, daemon=True).start()
print(f"http://127.0.0.1:{server.server_port}/")
try:
    sys.stdin.read()
except KeyboardInterrupt:
    pass
