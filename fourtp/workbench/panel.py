"""A step on the page: its command, the button that runs it, its progress, and its last result."""

import time

from nicegui import ui

from fourtp.core import FourtpError, counted
from fourtp.report.shown import Shown
from fourtp.workbench.forms import Editor
from fourtp.workbench.results import show_result
from fourtp.workbench.running import Run, Runner, spelt
from fourtp.workbench.steps import FORCE, Step, last_result, out_of_date
from fourtp.workbench.widgets import Message, button, text


class Panel:
    def __init__(self, step: Step, runner: Runner, choices: Editor) -> None:
        self._step, self._runner, self._choices, self.sheet = step, runner, choices, choices.sheet
        self._shown: Shown | None = None
        self._was_edited = False  # since the last run began
        last = runner.last.get(step.name)
        self._reported = last if last and last.over else None
        with ui.element().classes("running"):
            with ui.element().classes("buttons"):
                self._start = button(self._step.verb, self._run, main=True)
                self._cancel = button("Cancel", self._stop)
                self._replace = button("Replace the existing certificate", lambda: self._run(FORCE))
                self._stage = text("span", "", "note")
            self._bar = ui.linear_progress(show_value=False, size="6px").props('aria-label="Progress"')
            self._message = Message()
            text("p", "The same in a terminal, in this folder:", "note")
            self._command = text("pre", "", "command")
        self._standing = Message()
        self._result = ui.element().classes("result")
        self._replace.visible = False
        self._show_result()
        self.sheet.on_edit.append(self._edited)
        self.sheet.on_change.append(self._update)
        self.sheet.on_tick.append(self._update)
        if self._reported and self._reported.refusal:  # perhaps while another page was open
            self.sheet.mark(self._reported.refusal)
            self._message.refuse(
                f"The last run was refused, so run it again when this is mended: {self._reported.refusal}"
            )
        self._poll()
        ui.timer(0.25, self._poll)

    def _run(self, *more: str) -> None:
        self._edited()
        self._was_edited = False
        if any(editor.has_unsaved for editor in self.sheet.editors):
            return self._message.refuse("An entry above was not saved. Enter it again, or reload the page.")
        self.sheet.unmark()
        unfilled = [place for place in self.sheet.places if place.is_unfilled()]  # a job names only one file's
        for place in unfilled:
            place.show("Fill this in.")
        if unfilled:
            return self._message.refuse(f"Fill in the {counted(len(unfilled), 'field')} marked in red above.")
        try:
            for editor in self.sheet.editors:
                editor.save({})
            self._runner.start(self._step.name, [*self._arguments(), *more])
        except FourtpError as error:
            self._refuse(str(error))
        self._poll()

    def _arguments(self) -> list[str]:
        return self._step.command(self._choices.table)

    def _edited(self) -> None:
        """What was said may no longer hold, and the button might replace another certificate than the one named."""
        self._runner.forget(self._step.name)
        self._was_edited = True
        self._replace.visible = False
        self._message.say()

    def _stop(self) -> None:
        if self._runner.current:
            self._runner.current.cancel()

    def _poll(self) -> None:
        current = self._runner.current
        own = self._runner.last.get(self._step.name)
        self._start.enabled = current is None
        self._cancel.visible = self._bar.visible = current is not None
        if current:
            other = "" if current is own else f"Another step is running: fourtp {current.command[0]}. "
            self._stage.text = f"{other}{current.stage}, {time.monotonic() - current.started:.0f} s"
            self._bar.value = current.fraction
            self._bar.props["indeterminate"] = not current.fraction
        else:
            self._stage.text = ""
        if own and own.over and own is not self._reported:
            self._reported = own
            self._report(own)

    def _report(self, run: Run) -> None:
        self._replace.visible = False
        self.sheet.unmark()
        self.sheet.changed()
        if run.cancelled:
            self._message.say("The job was cancelled, and wrote nothing.")
        elif run.refusal:
            self._refuse(run.refusal)
        else:
            self._message.say("Done. The result is below.", "done")
            self._show_result()

    def _refuse(self, refusal: str) -> None:
        is_marked = self.sheet.mark(refusal)
        self._message.refuse(f"{refusal.rstrip('.')}.{' The place is marked above.' if is_marked else ''}")
        self._replace.visible = FORCE in refusal and not self._was_edited

    def _show_result(self) -> None:
        self._shown = None
        with self._result.clear():
            try:
                self._shown = last_result(self._step)
            except FourtpError as error:
                Message().refuse(str(error))
            if self._shown:
                show_result(self._shown)
        self._update()

    def _update(self) -> None:
        command = self._arguments()
        self._command.text = spelt(command)
        reason = self._shown and out_of_date(self._shown, command)
        self._standing.say(
            f"The result below is out of date, as {reason}. Run the step again." if reason else "", "warning"
        )
