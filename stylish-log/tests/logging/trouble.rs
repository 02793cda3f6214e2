//! Threads, failing sinks, and values and writers that panic or log.

use std::fmt::{self, Formatter};
use std::io::{Error, ErrorKind, Result, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, OnceLock};
use std::thread::sleep;
use std::time::Duration;

use stylish::{Stylize, io};
use stylish_log::Logger;

use crate::memory::{Memory, Shown, logger, say};

/// Asks a closure how much of each write to pass on.
struct Gated<F>(Memory, F);

impl<F: FnMut(&[u8]) -> Result<usize>> Write for Gated<F> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let len = self.1(buf)?;
        self.0.write(&buf[..len])
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

fn gated(out: &Memory, gate: impl FnMut(&[u8]) -> Result<usize> + Send + 'static) -> Logger {
    logger(io::plain(Gated(out.clone(), gate)))
}

#[test]
fn eight_threads_lose_and_mix_nothing() {
    let out = Memory::default();
    let logger = &logger(io::ansi(out.clone()));
    std::thread::scope(|scope| {
        for thread in 0..8 {
            scope.spawn(move || {
                (0..10_000).for_each(|n| say(logger, format_args!("{thread} {}", n.bold())));
            });
        }
    });
    let mut counts = [0; 8];
    for line in out.text().lines() {
        let start = "\x1b[2mTIME\x1b[0m  \x1b[32mINFO\x1b[0m \x1b[2mt\x1b[0m: ";
        let (thread, number) = line.strip_prefix(start).unwrap().split_once(' ').unwrap();
        let count = &mut counts[thread.parse::<usize>().unwrap()];
        assert_eq!(number, format!("\x1b[1m{count}\x1b[0m"));
        *count += 1;
    }
    assert_eq!(counts, [10_000; 8]);
}

#[test]
fn a_plain_record_is_one_write() {
    let out = Memory::default();
    let logger = gated(&out, |buf| {
        assert!(buf.starts_with(b"2") && buf.ends_with(b"\n"));
        Ok(buf.len())
    });
    say(&logger, "ok".green());
    assert_eq!(out.text(), "TIME  INFO t: ok\n");
}

#[test]
fn after_a_failure_the_next_record_has_a_line_of_its_own() {
    let out = Memory::default();
    let full = || Err(Error::from(ErrorKind::StorageFull));
    let mut answers = [full(), Err(ErrorKind::Interrupted.into()), Ok(30), full()].into_iter();
    let logger = gated(&out, move |buf| answers.next().unwrap_or(Ok(buf.len())));
    ["lost", "torn", "whole"].into_iter().for_each(|message| say(&logger, message));
    assert_eq!(out.text(), "TIME  INFO\nTIME  INFO t: whole\n");
}

#[test]
fn so_it_has_after_a_failure_in_mid_style() {
    let out = Memory::default();
    let gate =
        |buf: &[u8]| if buf == b"torn" { Err(ErrorKind::Other.into()) } else { Ok(buf.len()) };
    let logger = logger(io::ansi(Gated(out.clone(), gate)));
    let logger = logger.layout(|record, _, f| stylish::write!(f, "> {:s}", record.message()));
    say(&logger, "torn".red());
    say(&logger, "whole");
    assert_eq!(out.text(), "> \x1b[31m\x1b[0m\n> whole\n");
}

#[test]
fn a_panic_in_a_value_a_layout_or_a_writer_stops_only_its_record() {
    let out = Memory::default();
    let logger = gated(&out, |buf| {
        assert!(!buf.ends_with(b"writer\n"));
        Ok(buf.len())
    });
    let logger = logger.layout(|record, _, f| {
        assert_ne!(record.message().text(), "layout");
        f.write_str(record.message().text())
    });
    let value = Shown(|f: &mut Formatter<'_>| f.write_str("half").inspect(|()| panic!("value")));
    for message in [&value as &dyn fmt::Display, &"layout", &"writer"] {
        assert!(catch_unwind(AssertUnwindSafe(|| say(&logger, message))).is_err());
        say(&logger, "next");
    }
    assert_eq!(out.text(), "next\nnext\nnext\n");
}

#[test]
fn a_value_that_fails_leaves_a_mark() {
    let out = Memory::default();
    say(
        &out.plain_logger(),
        Shown(|f: &mut Formatter<'_>| f.write_str("a\r").and(Err(fmt::Error))),
    );
    assert_eq!(out.text(), "TIME  INFO t: a␍<formatting failed>\n");
}

#[test]
fn a_value_may_log() {
    let out = Memory::default();
    let logger = out.plain_logger();
    let value = Shown(|f: &mut Formatter<'_>| {
        f.write_str("out")?;
        say(&logger, "inner");
        f.write_str("er")
    });
    say(&logger, value);
    assert_eq!(out.text(), "TIME  INFO t: inner\nTIME  INFO t: outer\n");
}

#[test]
fn a_writer_may_log() {
    let (out, slot) = (Memory::default(), Arc::new(OnceLock::<Logger>::new()));
    let own = slot.clone();
    let logger = slot.get_or_init(|| {
        gated(&out, move |buf| {
            say(own.get().unwrap(), "writing");
            Ok(buf.len())
        })
    });
    say(logger, "a");
    say(logger, "b");
    let echo = "TIME  INFO t: writing\n";
    assert_eq!(out.text(), format!("TIME  INFO t: a\n{echo}TIME  INFO t: b\n{echo}"));
}

#[test]
fn a_thread_may_log_while_it_ends() {
    struct Farewell(Logger);

    impl Drop for Farewell {
        fn drop(&mut self) {
            say(&self.0, "bye");
        }
    }

    thread_local!(static LAST: OnceLock<Farewell> = const { OnceLock::new() });
    let out = Memory::default();
    let farewell = Farewell(out.plain_logger());
    let greet = || LAST.with(|last| say(&last.get_or_init(|| farewell).0, "hello"));
    std::thread::spawn(greet).join().unwrap();
    assert_eq!(out.text(), "TIME  INFO t: hello\nTIME  INFO t: bye\n");
}

/// A logger whose first write tells `started` and then runs `stall`.
fn stalling(out: &Memory, started: Sender<()>, stall: impl FnOnce() + Send + 'static) -> Logger {
    let mut stall = Some(stall);
    gated(out, move |buf| {
        if let Some(stall) = stall.take() {
            started.send(()).unwrap();
            stall();
        }
        Ok(buf.len())
    })
}

#[test]
fn flush_waits_for_a_slow_writer() {
    let (out, (started, has_started)) = (Memory::default(), channel());
    let logger = stalling(&out, started, || sleep(Duration::from_millis(900)));
    std::thread::scope(|scope| {
        scope.spawn(|| say(&logger, "slow"));
        has_started.recv().unwrap();
        say(&logger, "queued");
        log::Log::flush(&logger);
        assert_eq!(out.text(), "TIME  INFO t: slow\nTIME  INFO t: queued\n");
    });
}

#[test]
fn flush_gives_up_on_a_writer_that_waits_for_its_caller() {
    let (out, (started, has_started), (release, released)) =
        (Memory::default(), channel(), channel());
    let logger = stalling(&out, started, move || released.recv().unwrap());
    std::thread::scope(|scope| {
        scope.spawn(|| say(&logger, "stuck"));
        has_started.recv().unwrap();
        say(&logger, "queued");
        (0..100).for_each(|_| log::Log::flush(&logger));
        assert_eq!(out.text(), "");
        release.send(()).unwrap();
    });
    assert_eq!(out.text(), "TIME  INFO t: stuck\nTIME  INFO t: queued\n");
}
