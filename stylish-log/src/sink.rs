//! Hands finished lines to a writer that threads share.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::io;
use std::sync::{Arc, Mutex, PoisonError};

use stylish::io::Write;
use stylish::{StandardStream, Stream, ToStylishString};

use crate::Captured;
use crate::line::Line;
use crate::outlet::Outlet;

#[derive(Clone)]
pub(crate) struct Sink(Arc<dyn Deliver + Send + Sync>);

/// What a thread is doing with sinks.
#[derive(Clone, Copy, PartialEq)]
enum Activity {
    Idle,
    Writing,
    /// Writing, and the writer has logged.
    WritingWithArrears,
    /// Writing what a writer logged. What it logs now is dropped, or there would be no end.
    CatchingUp,
}

thread_local! {
    static ACTIVITY: Cell<Activity> = const { Cell::new(Activity::Idle) };
    /// Lines that were logged by a writer, and wait until its lock is released.
    static ARREARS: RefCell<Vec<(Sink, stylish::String)>> = const { RefCell::new(Vec::new()) };
}

/// Makes the thread idle again, even if the writer panics.
struct Busy;

impl Busy {
    /// Does nothing if this thread is inside a writer already.
    fn begin() -> Option<Self> {
        (ACTIVITY.get() == Activity::Idle).then(|| {
            ACTIVITY.set(Activity::Writing);
            Self
        })
    }

    fn end(self) {
        if ACTIVITY.replace(Activity::CatchingUp) == Activity::WritingWithArrears {
            for (sink, line) in ARREARS.try_with(RefCell::take).unwrap_or_default() {
                sink.0.deliver(Line::LaidOut(&line));
            }
        }
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        ACTIVITY.set(Activity::Idle);
    }
}

impl Sink {
    pub(crate) fn new<W: Write + Send + 'static>(writer: W) -> Self {
        let any: &dyn Any = &writer;
        let stream = any.downcast_ref().map(StandardStream::stream);
        let stream = stream.or(any.is::<Captured>().then_some(Stream::Stderr));
        let state = Mutex::new(State { outlet: Outlet::new(writer), is_failing: false });
        Self(Arc::new(Shared { state, stream }))
    }

    /// Writes and flushes `line`, with no other record inside it.
    pub(crate) fn write(&self, line: Line<'_>) {
        if let Some(busy) = Busy::begin() {
            self.0.deliver(line);
            busy.end();
        } else if ACTIVITY.get() != Activity::CatchingUp {
            ACTIVITY.set(Activity::WritingWithArrears);
            let postponed = (self.clone(), line.to_stylish_string());
            let _ = ARREARS.try_with(|lines| lines.borrow_mut().push(postponed));
        }
    }

    /// Sends what a writer that failed may still hold.
    pub(crate) fn flush(&self) {
        self.write(Line::LaidOut(&stylish::String::new()));
    }
}

trait Deliver {
    fn deliver(&self, line: Line<'_>);
}

struct Shared<W> {
    state: Mutex<State<W>>,
    /// The standard stream that the writer is known to lock.
    stream: Option<Stream>,
}

struct State<W> {
    outlet: Outlet<W>,
    is_failing: bool,
}

impl<W: Write> Deliver for Shared<W> {
    fn deliver(&self, line: Line<'_>) {
        // A value that logs while it is printed takes the stream's lock and then ours. Taking
        // them in the other order here could deadlock.
        let _stdout = (self.stream == Some(Stream::Stdout)).then(|| io::stdout().lock());
        let _stderr = (self.stream == Some(Stream::Stderr)).then(|| io::stderr().lock());
        let mut state = self.state.lock().unwrap_or_else(PoisonError::into_inner);
        let written = match self.stream {
            // These gather one `write!` into one system call.
            Some(_) => stylish::write!(state.outlet.writer, "{line:s}"),
            None => state.outlet.write_line(line),
        };
        let result = written.and(state.outlet.writer.flush());
        let was_failing = std::mem::replace(&mut state.is_failing, result.is_err());
        drop(state);
        if let (Err(error), false) = (result, was_failing) {
            let warning = format!("warning: cannot write log records: {error}\n");
            // If standard error fails too, there is nobody left to tell.
            let _ = io::Write::write_all(&mut io::stderr(), warning.as_bytes());
        }
    }
}
