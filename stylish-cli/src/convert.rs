//! `stylish html`, `plain` and `ansi`.

use std::io::{self, Write as _};

use signal_hook::consts::SIGINT;
use stylish::Style;
use stylish::ansi::{Decoder, Replay};
use stylish::io::Write;

use crate::args::{LogArgs, Look};
use crate::feed::Event;
use crate::input::{Input, Text};
use crate::output::{Output, Sink};
use crate::progress::Progress;
use crate::report::{self, Context, Error};
use crate::signals::{self, Deferred, SIGNALS};

pub(crate) enum Format {
    Page(Look),
    Fragment(Look),
    Plain,
    Ansi,
}

pub(crate) fn convert(args: &LogArgs, format: Format) -> Result<(), Error> {
    let inputs = args.files.iter().map(|path| Input::new(path)).collect::<Result<Vec<_>, _>>()?;
    let (output, sink) = Output::open(&args.output, &inputs)?;
    let total: Option<u64> = inputs.iter().map(|input| input.size).sum();
    let signals = Deferred::default();
    if !output.is_stream() {
        // The draft must not be left behind.
        signals::ending().into_iter().try_for_each(|signal| signals.add(signal)).about(SIGNALS)?;
    } else if total.is_none() {
        signals.add(SIGINT).about(SIGNALS)?;
    }
    let progress = total.filter(|_| !output.is_terminal()).and_then(Progress::new);
    let job = Job { args, inputs: &inputs, output: &output, progress, signals: &signals };
    let sink = job.write(format, sink);
    // Either way `output` is gone after this, and with it the draft.
    let result = sink.and_then(|sink| output.commit(sink));
    signals.deliver();
    result
}

struct Job<'a> {
    args: &'a LogArgs,
    inputs: &'a [Input<'a>],
    output: &'a Output,
    progress: Option<Progress>,
    signals: &'a Deferred,
}

impl Job<'_> {
    fn write(self, format: Format, sink: Sink) -> Result<Sink, Error> {
        let output = self.output;
        let sink = match format {
            Format::Page(look) => {
                let names: Vec<String> = self.inputs.iter().filter_map(Input::file_name).collect();
                let title = (!names.is_empty()).then(|| names.join(", "));
                self.write_to(look.page(sink, title))?.finish()
            }
            Format::Fragment(look) => self.write_to(look.fragment(sink))?.finish(),
            Format::Plain => self.write_to(stylish::io::plain(sink))?.finish(),
            Format::Ansi => self.write_to(stylish::io::ansi(sink))?.finish(),
        };
        sink.about(&output.name)
    }

    fn write_to<W: Write>(mut self, writer: W) -> Result<W, Error> {
        let mut lines = Lines { writer, last_byte: None };
        let signals = self.signals;
        // After Ctrl-C has ended a pipe, what was read is written and no further log is opened.
        let mut ended = false;
        let result = self.inputs.iter().try_for_each(|input| {
            if !ended {
                self.convert_one(input, &mut lines)?;
                ended = input.size.is_none() && signals.pending() == Some(SIGINT);
            }
            Ok(())
        });
        match result {
            Ok(()) => Ok(lines.writer),
            Err(error) if lines.last_byte.is_some() => Err(error),
            Err(error) => {
                // A page that is dropped finishes itself, and an empty one would pass for a result.
                std::mem::forget(lines);
                Err(error)
            }
        }
    }

    fn convert_one<W: Write>(
        &mut self,
        input: &Input<'_>,
        lines: &mut Lines<W>,
    ) -> Result<(), Error> {
        let output = &self.output.name;
        if lines.last_byte.is_some_and(|byte| byte != b'\n') {
            lines.write_all(b"\n", Style::new()).about(output)?;
        }
        let mut feed = input.open().about(&input.name)?;
        let mut text = Text::new(self.args.encoding);
        let mut stage = Stage::new(self.args, lines);
        loop {
            match self.signals.pending() {
                None => {}
                // This is the usual way to end a pipe that would go on for ever.
                Some(SIGINT) if input.size.is_none() => feed.wind_down(),
                Some(_) => return Err(io::ErrorKind::Interrupted.into()).about(&input.name),
            }
            match feed.next().about(&input.name)? {
                Event::Data(bytes) => {
                    stage.write_all(text.decode(Some(bytes)).about(&input.name)?).about(output)?;
                    self.progress.iter_mut().for_each(|progress| progress.advance(bytes.len()));
                }
                Event::Tick if self.output.is_stream() => stage.tick().about(output)?,
                Event::Tick => {}
                Event::End => break,
            }
            self.warn(input, text.encoding_warning());
        }
        stage.write_all(text.decode(None).about(&input.name)?).about(output)?;
        self.warn(input, text.encoding_warning());
        if text.ends_lines_with_return() && !self.args.no_replay {
            let problem = "its only line end is CR, so each line overwrites the one before; \
                           --no-replay keeps them all";
            self.warn(input, Some(problem.into()));
        }
        stage.finish().map(drop).about(output)
    }

    fn warn(&mut self, input: &Input<'_>, problem: Option<String>) {
        if let Some(problem) = problem {
            self.progress.iter_mut().for_each(Progress::clear);
            report::warning(&input.name, &problem);
        }
    }
}

enum Stage<W> {
    Replay(Box<Replay<W>>),
    EveryFrame(Box<Decoder<W>>),
}

impl<W: Write> Stage<W> {
    fn new(args: &LogArgs, writer: W) -> Self {
        if args.no_replay {
            return Self::EveryFrame(Decoder::new(writer).into());
        }
        Self::Replay(args.columns.into_iter().fold(Replay::new(writer), Replay::columns).into())
    }

    fn write_all(&mut self, text: &[u8]) -> io::Result<()> {
        match self {
            Self::Replay(replay) => replay.write_all(text),
            Self::EveryFrame(decoder) => decoder.write_all(text),
        }
    }

    fn tick(&mut self) -> io::Result<()> {
        match self {
            Self::Replay(replay) => replay.tick(),
            Self::EveryFrame(decoder) => decoder.flush(),
        }
    }

    fn finish(self) -> io::Result<W> {
        match self {
            Self::Replay(replay) => replay.finish(),
            Self::EveryFrame(decoder) => decoder.finish(),
        }
    }
}

/// Knows whether the last line has ended, so that the next log can start on a line of its own.
struct Lines<W> {
    writer: W,
    last_byte: Option<u8>,
}

impl<W: Write> Write for Lines<W> {
    #[inline]
    fn write(&mut self, buf: &[u8], style: Style) -> io::Result<usize> {
        let taken = self.writer.write(buf, style)?;
        self.last_byte = buf[..taken].last().copied().or(self.last_byte);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> io::Result<()> {
        self.writer.set_link(url)
    }

    fn close_style(&mut self) -> io::Result<()> {
        self.writer.close_style()
    }

    fn ignores_style(&self) -> bool {
        self.writer.ignores_style()
    }
}
