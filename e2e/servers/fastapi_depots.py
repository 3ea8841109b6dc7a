"""Depots, their machines and accounts, behind OAuth's password flow. It serves until its standard input ends."""
import secrets
import socket
import sys
import threading
from datetime import date
from enum import Enum
from typing import Dict, List, Optional

import uvicorn
from fastapi import APIRouter, Depends, FastAPI, HTTPException, Query
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field

app = FastAPI(title="Depots")
tokens = set()


def signed_in(token: str = Depends(OAuth2PasswordBearer(tokenUrl="token"))):
    if token not in tokens:
        raise HTTPException(401, "Sign in.")


@app.post("/token")
def sign_in(form: OAuth2PasswordRequestForm = Depends()):
    if (form.username, form.password) != ("clerk", "a&b=c d"):
        raise HTTPException(400, "The name or the password is wrong.")
    token = secrets.token_hex()
    tokens.add(token)
    return {"access_token": token, "token_type": "bearer"}


@app.post("/expire", status_code=204)
def expire_tokens():
    tokens.clear()


class Condition(str, Enum):
    working = "working"
    in_repair = "in_repair"


class DepotIn(BaseModel):
    name: str = Field(min_length=2)


class Depot(DepotIn):
    id: int


class MachineIn(BaseModel):
    name: str
    depot_id: int
    condition: Condition = Condition.working
    bought: Optional[date] = None
    hours: int = Field(0, ge=0)
    readings: Dict[str, float] = {}


class Machine(MachineIn):
    id: int


class MachinePage(BaseModel):
    items: List[Machine]
    total: int


class AccountIn(BaseModel):
    username: str
    password: str = Field(format="password")


class AccountChange(BaseModel):
    username: Optional[str] = None


class Account(BaseModel):
    id: int
    username: str


depots = {id: {"id": id, "name": name} for id, name in enumerate(["North yard", "Harbour", "Old mill"], 1)}
machines = {id: Machine(id=id, name=f"Press {id}", depot_id=1 + id % 3, hours=id * 7 % 100).dict() for id in range(1, 131)}
accounts = {1: {"id": 1, "username": "clerk"}}
api = APIRouter(dependencies=[Depends(signed_in)])


def find(records, id):
    if id not in records:
        raise HTTPException(404)
    return records[id]


def add(records, body):
    id = max(records, default=0) + 1
    records[id] = {"id": id, **body.dict()}
    return records[id]


@api.get("/machines", response_model=MachinePage)
def list_machines(
    page: int = 1,
    size: int = Query(20, le=50),
    q: str = "",
    sort_by: str = Query("id", enum=["id", "hours"]),
    order: str = Query("asc", enum=["asc", "desc"]),
):
    rows = [row for row in machines.values() if q.lower() in row["name"].lower()]
    rows.sort(key=lambda row: row[sort_by], reverse=order == "desc")
    return {"items": rows[(page - 1) * size : page * size], "total": len(rows)}


@api.post("/machines", response_model=Machine, status_code=201)
def create_machine(machine: MachineIn):
    return add(machines, machine)


@api.get("/machines/{machine_id}", response_model=Machine)
def read_machine(machine_id: int):
    return find(machines, machine_id)


@api.put("/machines/{machine_id}", response_model=Machine)
def replace_machine(machine_id: int, machine: MachineIn):
    find(machines, machine_id).update(machine.dict())
    return machines[machine_id]


@api.delete("/machines/{machine_id}", status_code=204)
def delete_machine(machine_id: int):
    del machines[machine_id]


@api.get("/depots/", response_model=List[Depot])
def list_depots(skip: int = 0, limit: int = 100):
    return list(depots.values())[skip : skip + limit]


@api.post("/depots/", response_model=Depot)
def create_depot(depot: DepotIn):
    return add(depots, depot)


@api.get("/depots/{depot_id}/machines", response_model=List[Machine])
def list_machines_of_depot(depot_id: int):
    return [row for row in machines.values() if row["depot_id"] == depot_id]


@api.get("/accounts", response_model=List[Account])
def list_accounts():
    return list(accounts.values())


@api.post("/accounts", response_model=Account)
def create_account(account: AccountIn):
    return add(accounts, account)


@api.patch("/accounts/{account_id}", response_model=Account)
def change_account(account_id: int, change: AccountChange):
    find(accounts, account_id).update(change.dict(exclude_unset=True))
    return accounts[account_id]


app.include_router(api)
listener = socket.create_server(("127.0.0.1", 0))
server = uvicorn.Server(uvicorn.Config(app, log_level="error"))
threading.Thread(target=server.run, args=([listener],), daemon=True).start()
print(f"http://127.0.0.1:{listener.getsockname()[1]}/")
sys.stdin.read()
