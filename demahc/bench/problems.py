"""What can go wrong while recording. A run keeps the code, and each reader gets the advice in its own language."""

from demahc.core.errors import InputError
from demahc.core.language import N_, _

_ADVICE = {
    "missing": N_("There is no port {port}. Plug the bench in, and pick a port that `demahc bench ports` lists."),
    "busy": N_(
        "The port {port} is busy: it is in use by another program. Close the Serial Monitor or the other recording, "
        "and try again."
    ),
    "forbidden": N_(
        "You have no permission to open {port}. On Linux, join the dialout group (sudo usermod -aG dialout $USER) "
        "and log in again."
    ),
    "unusable": N_("{port} cannot be used as a serial port ({detail}). Check its name, baud rate and framing."),
    "silent": N_(
        "No data has come from {port}: the device is silent. Check its power and cable, the port and the baud rate, "
        "and whether it needs a start command."
    ),
    "quiet": N_("{port} has stopped sending. Check the device's power and cable."),
    "garbled": N_(
        "What comes from {port} is unreadable, so the baud rate of {baud} is probably wrong. Use the device's rate "
        "(often 9600 or 115200), and check the framing."
    ),
    "no_rows": N_(
        "{port} sends data, but no readings. Check the baud rate, and that the device prints numbers and ends each "
        "line."
    ),
    "lost": N_(
        "The connection to {port} was lost. What was read is kept, and the run is incomplete. Check the cable, then "
        "resume the run or start another."
    ),
    "disk": N_(
        "The run cannot be written: the disk is full or has failed ({detail}). What was read is kept, and the run is "
        "incomplete. Free some space, then resume the run or start another."
    ),
    "killed": N_("The recorder ended without being stopped. What was read is kept, and the run is incomplete."),
    "unstarted": N_("The recorder did not start. Run `demahc bench record` in a terminal to see why."),
    "damaged": N_("The run's files have been changed or cut short, so it is incomplete. Use the original folder."),
    "defect": N_("The recorder failed ({detail}). What was read is kept. Please report this defect."),
}


def advice(code: str, port: str, baud: int, detail: str = "") -> str:
    return _(_ADVICE[code]).format(port=port, baud=baud, detail=detail) if code in _ADVICE else ""


class PortError(InputError):
    def __init__(self, code: str, port: str, detail: str = "") -> None:
        super().__init__(advice(code, port, 0, detail), ["port"])
        self.code, self.detail = code, detail
