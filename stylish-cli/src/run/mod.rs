//! `stylish run`: a command under a pseudo-terminal, shown live and saved as a page.

mod relay;
mod terminal;

use std::io::{self, ErrorKind, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, ExitCode, ExitStatus};

use stylish::Color;
use stylish::ansi::Replay;

use self::relay::Master;
use self::terminal::{RawMode, Size};
use crate::args::RunArgs;
use crate::feed::{Event, Feed};
use crate::output::Output;
use crate::report::{self, Context, Error};

const PTY: &str = "pseudo-terminal";
/// How many ticks to wait, after the command has ended, for a process that it left running.
const LINGER_TICKS: u8 = 2;

pub(crate) fn run(args: &RunArgs) -> Result<ExitCode, Error> {
    let (output, sink) = Output::open(&args.output, &[])?;
    let size = Size::current(args.columns);
    let (master, slave) = Master::open(size).about(PTY)?;
    // Signals are caught first, so that none can end this process with the page unsaved.
    let signals = relay::Signals::catch(&master).about(PTY)?;
    let mut child = match spawn(args, slave) {
        Ok(child) => child,
        Err(cause) => {
            // The statuses that a shell gives.
            let status = if cause.kind() == ErrorKind::NotFound { 127 } else { 126 };
            report::error(&Error::new(args.command[0].display(), cause.to_string()));
            return Ok(ExitCode::from(status));
        }
    };
    signals.pass_to(&child);

    let words: Vec<_> = args.command.iter().map(|word| word.to_string_lossy()).collect();
    let replay = Replay::new(args.look.page(sink, Some(words.join(" ")))).columns(size.columns);
    // With the page on standard output, the live view has to go elsewhere.
    let mut live: Box<dyn Write> =
        if output.is_stdout { Box::new(io::stderr()) } else { Box::new(io::stdout()) };
    let raw_mode = RawMode::enter();
    relay::pass_input(&master).about(PTY)?;
    let replay = record(args, &master, size, &mut child, &mut live, replay).about(PTY)?;
    let status = child.wait().about(args.command[0].display())?;
    drop(raw_mode);

    let name = output.name.clone();
    let sink = replay.and_then(Replay::finish).and_then(|page| page.finish()).about(&name);
    match sink.and_then(|sink| output.commit(sink)) {
        Ok(()) if io::IsTerminal::is_terminal(&io::stderr()) => {
            report::say("saved", Color::Green, name);
        }
        Ok(()) => {}
        Err(error) if status.success() => return Err(error),
        Err(error) => report::error(&error),
    }
    Ok(exit_code(status))
}

fn spawn(args: &RunArgs, slave: pty_process::blocking::Pts) -> io::Result<Child> {
    let mut command =
        pty_process::blocking::Command::new(&args.command[0]).args(&args.command[1..]);
    // Where nothing names a terminal, as on a build server, programs would leave out their colours.
    if std::env::var_os("TERM").is_none_or(|term| term.is_empty() || term == "dumb") {
        command = command.env("TERM", "xterm-256color");
    }
    command.spawn(slave).map_err(relay::io_error)
}

/// Copies the command's output to `live` and to `replay`. When either fails, the command and the
/// other one go on; the inner result is that of `replay`.
fn record<W: stylish::io::Write>(
    args: &RunArgs,
    master: &Master,
    mut size: Size,
    child: &mut Child,
    live: &mut impl Write,
    replay: Replay<W>,
) -> io::Result<io::Result<Replay<W>>> {
    let mut replay = Ok(replay);
    let mut feed = Feed::live(master.clone())?;
    let mut ticks_since_exit = 0;
    while ticks_since_exit < LINGER_TICKS {
        match feed.next()? {
            Event::Data(bytes) => {
                let _ = live.write_all(bytes).and_then(|()| live.flush());
                if let Ok(Err(error)) = replay.as_mut().map(|replay| replay.write_all(bytes)) {
                    replay = Err(error);
                }
            }
            Event::Tick => {
                ticks_since_exit += u8::from(child.try_wait()?.is_some());
                let current = Size::current(args.columns);
                if current != size && master.resize(current).is_ok() {
                    size = current;
                    replay = replay.map(|replay| replay.columns(size.columns));
                }
            }
            Event::End => break,
        }
    }
    Ok(replay)
}

fn exit_code(status: ExitStatus) -> ExitCode {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.and_then(|code| u8::try_from(code).ok()).map_or(ExitCode::FAILURE, ExitCode::from)
}
