"""A pymodbus server with synthetic registers: RTU on the port named, else TCP on a free port."""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer

inputs = [0] * 64
inputs[0:2] = [0xE979, 0x42F6]  # 123.456, low word first
inputs[18:20] = [0x7FC0, 0x0000]  # not a number
inputs[22:24] = inputs[30:32] = [0x42F6, 0xE979]  # 123.456, high word first
flags = [False] * 64
flags[15] = True  # the T100's "concentration invalid"
flags[21] = True  # the T200's "system OK"
slave = ModbusSlaveContext(
    ir=ModbusSequentialDataBlock(0, inputs),
    hr=ModbusSequentialDataBlock(0, [0, 0, 0, 0xFFFE]),
    di=ModbusSequentialDataBlock(0, flags),
    zero_mode=True,
)
context = ModbusServerContext(slave, single=True)


async def main():
    if len(sys.argv) > 1:
        server = ModbusSerialServer(context, ModbusRtuFramer, port=sys.argv[1], baudrate=9600)
        await server.start()
        print("ready", flush=True)
        await asyncio.Event().wait()
    server = ModbusTcpServer(context, address=("127.0.0.1", 0))
    serving = asyncio.create_task(server.serve_forever())
    await server.serving
    print(server.server.sockets[0].getsockname()[1], flush=True)
    await serving


asyncio.run(main())
