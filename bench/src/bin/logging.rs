//! The cost of one record, beside `env_logger` and the `fmt` layer of `tracing-subscriber`.
//!
//! All write the time, level, target, message and fields to the same kind of sink in memory.

use std::hint::black_box;
use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use env_logger::{Target, WriteStyle};
use log::{LevelFilter, Log};
use stylish_bench::{Contender, as_ratio, race};
use stylish_log::{Layer, Level, Logger};
use tracing::Dispatch;
use tracing_subscriber::layer::SubscriberExt;

/// Far shorter than a time slice, so that on a busy machine the median batch is still undisturbed.
const BATCH: u64 = 100;
const ROUNDS: u32 = 2_000;
/// Records for each entry into a span, so that entering it is not what is timed.
const PER_SPAN: u32 = 50;

/// Keeps what it is given only while `kept` is shared, which is for the check before a race.
#[derive(Clone, Default)]
struct Sink {
    kept: Arc<Mutex<Vec<u8>>>,
    line: Vec<u8>,
}

impl Write for Sink {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.line.extend_from_slice(buf);
        if buf.ends_with(b"\n") {
            if Arc::strong_count(&self.kept) > 1 {
                self.kept.lock().unwrap().clone_from(&self.line);
            }
            black_box(&mut self.line).clear();
        }
        Ok(buf.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Sink {
    /// Checks that the latest line has all that was logged, and escapes only if `colored`.
    fn check(self, colored: bool, shape: Shape) {
        let line = String::from_utf8(self.kept.lock().unwrap().clone()).unwrap();
        let fields = if shape == Shape::Message { &[][..] } else { &["status", "200", "/cart"] };
        for piece in ["Z", "INFO", "shop::server", "served guest in 42 ms"].iter().chain(fields) {
            assert!(line.contains(piece), "{piece:?} is missing from {line:?}");
        }
        assert_eq!(line.contains("request"), shape == Shape::InSpan, "{line:?}");
        assert_eq!(line.contains('\x1b'), colored, "{line:?}");
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Message,
    Fields,
    InSpan,
}

fn log_record(logger: &dyn Log, shape: Shape) {
    let (user, ms, status, path) = black_box(("guest", 42, 200, "/cart"));
    match shape {
        Shape::Message => {
            log::info!(logger: logger, target: "shop::server", "served {user} in {ms} ms");
        }
        _ => log::info!(
            logger: logger, target: "shop::server", status, path; "served {user} in {ms} ms"
        ),
    }
}

fn trace_events(dispatch: &Dispatch, shape: Shape) {
    tracing::dispatcher::with_default(dispatch, || {
        let _span = (shape == Shape::InSpan)
            .then(|| tracing::info_span!("request", id = 7, method = "GET").entered());
        for _ in 0..PER_SPAN {
            let (user, ms, status, path) = black_box(("guest", 42, 200, "/cart"));
            match shape {
                Shape::Message => {
                    tracing::info!(target: "shop::server", "served {user} in {ms} ms")
                }
                _ => {
                    tracing::info!(target: "shop::server", status, path, "served {user} in {ms} ms")
                }
            }
        }
    });
}

fn loggers(colored: bool, [ours, theirs]: [Sink; 2]) -> [Box<dyn Log>; 2] {
    let ours = match colored {
        true => Logger::new(stylish::io::ansi(ours)),
        false => Logger::new(stylish::io::plain(ours)),
    };
    let theirs = env_logger::Builder::new()
        .filter_level(LevelFilter::Info)
        .format_timestamp_millis()
        .write_style(if colored { WriteStyle::Always } else { WriteStyle::Never })
        .target(Target::Pipe(Box::new(theirs)))
        .build();
    [Box::new(ours.filter(Level::Info)), Box::new(theirs)]
}

fn subscribers(colored: bool, [ours, theirs]: [Sink; 2]) -> [Dispatch; 2] {
    let ours = match colored {
        true => Layer::new(stylish::io::ansi(ours)),
        false => Layer::new(stylish::io::plain(ours)),
    };
    let theirs =
        tracing_subscriber::fmt::layer().with_ansi(colored).with_writer(Mutex::new(theirs));
    [
        tracing_subscriber::registry().with(ours.filter(Level::Info)).into(),
        tracing_subscriber::registry().with(theirs).into(),
    ]
}

/// Races ours against `peer`, where one call of `work` makes `records` records.
fn compare<T>(
    (peer, records): (&'static str, u32),
    (colored, shape): (bool, Shape),
    make: fn(bool, [Sink; 2]) -> [T; 2],
    work: fn(&T, Shape),
) {
    let sinks = [Sink::default(), Sink::default()];
    let [ours, theirs] = make(colored, sinks.clone());
    let mut contenders = [
        Contender::new("stylish-log", || work(&ours, shape)),
        Contender::new(peer, || work(&theirs, shape)),
    ];
    for (contender, sink) in contenders.iter_mut().zip(sinks) {
        contender.time(1);
        sink.check(colored, shape);
    }
    let times = race(&mut contenders, BATCH / u64::from(records), ROUNDS);
    let [ours, theirs] = [times[0], times[1]].map(|time| time / f64::from(records));
    let work = format!("{shape:?}, {}", if colored { "ANSI" } else { "plain" });
    println!("{work:16} {ours:5.0} ns   {peer:11} {theirs:5.0} ns   {}", as_ratio(ours / theirs));
}

fn main() {
    log::set_max_level(LevelFilter::Info);
    for colored in [true, false] {
        for shape in [Shape::Message, Shape::Fields] {
            compare(("env_logger", 1), (colored, shape), loggers, |to, shape| {
                log_record(to, shape)
            });
        }
        for shape in [Shape::Message, Shape::Fields, Shape::InSpan] {
            compare(("tracing fmt", PER_SPAN), (colored, shape), subscribers, trace_events);
        }
    }
}
