//! The print macros. They go through std's, as only those are captured by `cargo test`.

use core::fmt;
use std::boxed::Box;
use std::io::{Error, ErrorKind, Result, Write};

use stylish_core::detect::Escapes;

use super::handle::Unlocked;
use super::staged::write_staged;
use crate::{Arguments, ColorChoice, Stream};

/// What a shell reports for a program that SIGPIPE ended.
const BROKEN_PIPE_STATUS: i32 = 141;

/// What the print macros call.
pub fn print(stream: Stream, args: Arguments<'_>) {
    let printed = Printed { stream, args };
    match stream {
        Stream::Stdout => std::print!("{printed}"),
        Stream::Stderr => std::eprint!("{printed}"),
    }
}

struct Printed<'a> {
    stream: Stream,
    args: Arguments<'a>,
}

impl fmt::Display for Printed<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sink = FormatterSink { formatter, stream: self.stream, failed: false };
        let escapes = Escapes::for_stream(self.stream, ColorChoice::Auto);
        let written = write_staged(self.args, self.stream, escapes, &mut sink);
        if sink.failed
            && let Some(error) = broken_pipe(self.stream)
        {
            stop_quietly(self.stream, &error);
            return Ok(());
        }
        written.map_err(|_| fmt::Error)
    }
}

/// The formatter that std's macro has put over `stream`.
struct FormatterSink<'a, 'b> {
    formatter: &'a mut fmt::Formatter<'b>,
    stream: Stream,
    failed: bool,
}

impl Write for FormatterSink<'_, '_> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let written = self.formatter.write_str(str::from_utf8(buf).map_err(Error::other)?);
        self.failed |= written.is_err();
        written.map(|()| buf.len()).map_err(Error::other)
    }

    fn flush(&mut self) -> Result<()> {
        Unlocked(self.stream).flush()
    }
}

/// std keeps the cause of a failure to itself, but a broken pipe stays broken. After any other
/// cause std panics, and a line feed before that does no harm.
fn broken_pipe(stream: Stream) -> Option<Error> {
    let mut stream = Unlocked(stream);
    let again = stream.write_all(b"\n").and_then(|()| stream.flush());
    again.err().filter(|error| error.kind() == ErrorKind::BrokenPipe)
}

/// Unwinds as std's panic would, but without its message. A destructor that prints on the way
/// must not unwind again, so for it this returns.
fn stop_quietly(stream: Stream, error: &Error) {
    if cfg!(panic = "abort") {
        std::process::exit(BROKEN_PIPE_STATUS);
    } else if !std::thread::panicking() {
        std::panic::resume_unwind(Box::new(std::format!("failed printing to {stream}: {error}")));
    }
}
