//! `stylish run`: a command under a pseudo-terminal, shown live and saved as a page or an image.

mod command;
mod pty;
mod session;
mod terminal;

use std::io::{self, IsTerminal};
use std::os::unix::process::ExitStatusExt;
use std::process::{ExitCode, ExitStatus};

use stylish::Color;
use stylish::svg::Image;

use self::session::{Session, StartError};
use crate::args::RunArgs;
use crate::input::Input;
use crate::output::Output;
use crate::report::{self, Context, Error};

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

    let line = command::line(&args.command);
    let (sink, status) = if is_image {
        let image = args.look.image(&args.image, Some(line), Some(session.size.columns), sink);
        let ended = session.record(image).about(PTY)?;
        (ended.writer.and_then(Image::finish), ended.status)
    } else {
        let page = args.look.page(&args.html, Some(line.clone()), sink);
        let ended = session.record(page).about(PTY)?;
        let sink = ended.writer.and_then(|mut page| {
            page.set_command(&line, ended.status, ended.duration);
            page.finish()
        });
        (sink, ended.status)
    };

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
