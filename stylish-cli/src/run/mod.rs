//! `stylish run`: a command under a pseudo-terminal, shown live and saved as a page or an image.

mod command;
mod pty;
mod session;
mod terminal;

use std::io::{self, IsTerminal};
use std::os::unix::process::ExitStatusExt;
use std::process::{ExitCode, ExitStatus};

use stylish::Color;
use stylish::io::{Tee, Write};
use stylish_ci::{Options, Reader};
use stylish_triage::{Triage, Verdict};

use self::session::{Session, StartError};
use crate::args::RunArgs;
use crate::input::Input;
use crate::output::Output;
use crate::report::{self, Context, Error};
use crate::why;

const PTY: &str = "pseudo-terminal";
const BAD_USAGE: u8 = 2;

pub(crate) fn run(args: &RunArgs) -> Result<ExitCode, Error> {
    let is_image = args.output.extension().is_some_and(|ext| ext.eq_ignore_ascii_case("svg"));
    if args.image.window && !is_image {
        report::error(&Error::new("--window", "this is for images; name one, as in `-o shot.svg`"));
        return Ok(ExitCode::from(BAD_USAGE));
    }
    let (output, sink) = Output::open(&args.output, &[Input::stdin()])?;
    let session = match Session::start(args, &output) {
        Ok(session) => session,
        Err(StartError::Terminal(cause)) => return Err(cause).about(PTY),
        Err(StartError::Command(cause)) => {
            // The statuses that a shell gives.
            let status = if cause.kind() == io::ErrorKind::NotFound { 127 } else { 126 };
            report::error(&Error::io(args.command[0].display(), cause));
            return Ok(ExitCode::from(status));
        }
    };

    // A stream gets its title at once, when only the secrets in the line itself are known.
    let unread = Reader::new(stylish::io::plain(io::sink()), Options::new());
    let line = unread.masked(&command::line(&args.command));
    let mut triage = Triage::new();
    // The page has a triage of its own, so without `--why` this one is given nothing.
    let watcher: &mut dyn Write =
        if args.why { &mut triage } else { &mut stylish::io::plain(io::sink()) };
    let (sink, status) = if is_image {
        let image = args.look.image(&args.image, Some(line), Some(session.size.columns), sink);
        let ended = session.record(Tee::new(image, watcher)).about(PTY)?;
        (ended.writer.and_then(|both| both.finish()?.0.title(ended.title).finish()), ended.status)
    } else {
        let page = args.look.page(&args.html, Some(line), sink);
        let ended = session.record(Tee::new(page, watcher)).about(PTY)?;
        let sink = ended.writer.and_then(|both| {
            let (mut page, _) = both.finish()?;
            page.set_command(&ended.line, ended.status, ended.duration);
            page.title(ended.title).finish()
        });
        (sink, ended.status)
    };
    // If the output could not be saved, the triage has not seen all of it either.
    if args.why && !status.success() && sink.is_ok() {
        triage.set_verdict(Verdict::Failed);
        // A command that is killed has no last words, so the signal may be the only clue.
        let signal = status.signal().map(|_| status.to_string());
        // If standard error fails, there is nobody left to tell.
        let _ = why::write(&mut stylish::stderr(), &triage.finish(), signal.as_deref());
    }

    // The command was stopped for this, so its status says nothing.
    let is_too_large =
        sink.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::FileTooLarge);
    let name = output.name.clone();
    match sink.about(&name).and_then(|sink| output.commit(sink)) {
        Ok(()) if io::stderr().is_terminal() => report::say("saved", Color::Green, name),
        Ok(()) => {}
        Err(error) if error.is_broken_pipe() => {}
        Err(error) if status.success() || is_too_large => return Err(error),
        Err(error) => report::error(&error),
    }
    Ok(exit_code(status))
}

fn exit_code(status: ExitStatus) -> ExitCode {
    let code = status.code().or(status.signal().map(|signal| 128 + signal));
    code.and_then(|code| u8::try_from(code).ok()).map_or(ExitCode::FAILURE, ExitCode::from)
}
