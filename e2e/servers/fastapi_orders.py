"""The shop's orders on FastAPI, which has no convention for lists. It serves until its standard input ends."""
import json
import socket
import sys
import threading
from datetime import date
from itertools import count
from typing import List, Optional

import uvicorn
from fastapi import FastAPI, HTTPException
from pydantic import BaseModel, Field

orders = {order["id"]: order for order in json.loads(sys.stdin.buffer.readline())["orders"]}
ids = count(len(orders) + 1)
app = FastAPI()


class Line(BaseModel):
    product: str
    quantity: int = Field(le=500)
    price: float


class Order(BaseModel):
    number: str
    customer_id: int
    placed: date
    status: str
    lines: List[Line]


class Change(BaseModel):
    number: Optional[str] = None
    lines: Optional[List[Line]] = None


@app.get("/api/orders")
def list_orders(page: int = 1, per_page: int = 25, sort: str = "id", search: str = ""):
    rows = [order for order in orders.values() if search.lower() in order["number"].lower()]
    for key in reversed(sort.split(",")):
        rows.sort(key=lambda order: order[key.lstrip("-")], reverse=key.startswith("-"))
    return {"items": rows[(page - 1) * per_page : page * per_page], "total": len(rows)}


@app.post("/api/orders", status_code=201)
def create_order(order: Order):
    id = next(ids)
    orders[id] = {"id": id, **order.dict()}
    return orders[id]


@app.get("/api/orders/{id}")
def read_order(id: int):
    if id not in orders:
        raise HTTPException(404)
    return orders[id]


@app.patch("/api/orders/{id}")
def change_order(id: int, change: Change):
    read_order(id).update(change.dict(exclude_unset=True))
    return orders[id]


@app.delete("/api/orders/{id}", status_code=204)
def delete_order(id: int):
    del orders[id]


listener = socket.create_server(("127.0.0.1", 0))
server = uvicorn.Server(uvicorn.Config(app, log_level="error"))
threading.Thread(target=server.run, args=([listener],), daemon=True).start()
print(f"http://127.0.0.1:{listener.getsockname()[1]}/")
sys.stdin.read()
