"""A pseudo-terminal that plays a device, and ways to wait for a recorder."""

import os
import time

from demahc.bench.follower import Follower


def until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return result


class Device:
    def __init__(self):
        import tty

        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)
        self.port = os.ttyname(self.slave)

    def send(self, data):
        while data:
            data = data[os.write(self.master, data) :]

    def unplug(self):
        if self.master is not None:
            os.close(self.master)
            os.close(self.slave)
            self.master = None


def rows_of(run):
    return [row for update in Follower(run).updates() for row in update.rows]


def values_of(run):
    return [row.values for row in rows_of(run)]
