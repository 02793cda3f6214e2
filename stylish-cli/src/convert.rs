//! `stylish html`, `svg`, `plain`, `ansi` and `why`.

use std::io::{self, Write as _};
use std::process::ExitCode;

use signal_hook::consts::SIGINT;
use stylish::Style;
use stylish::io::Write;
use stylish_ci::{Markup, Options, Reader, Refusal, Warning};
use stylish_triage::Triage;

use crate::feed::Event;
use crate::input::Input;
use crate::log_args::{LogArgs, advice};
use crate::look::{HtmlLook, ImageLook, Look};
use crate::output::{Output, Sink};
use crate::progress::Progress;
use crate::relay::{self, Relay};
use crate::report::{self, Context, Error};
use crate::signals::{self, Deferred};
use crate::why;

/// What the logs become.
pub(crate) enum Target {
    Page(Look, HtmlLook),
    Fragment(Look, HtmlLook),
    Image(Look, ImageLook),
    Plain,
    Ansi,
    Why { lines: usize },
}

pub(crate) fn convert(args: &LogArgs, target: Target) -> Result<ExitCode, Error> {
    let inputs = args.files.iter().map(|path| Input::new(path)).collect::<Result<Vec<_>, _>>()?;
    let (output, sink) = Output::open(&args.output, &inputs)?;
    let total: Option<u64> = inputs.iter().map(|input| input.size).sum();
    let signals = Deferred::new(match (output.is_stream(), total) {
        // No draft may be left behind.
        (false, _) => signals::ending(),
        (true, None) => vec![SIGINT],
        (true, Some(_)) => Vec::new(),
    });
    let signals = signals.about("signals")?;
    let markup = if matches!(target, Target::Page(..) | Target::Why { .. }) {
        Markup::Annotate
    } else {
        Markup::Keep
    };
    let options = args.options(markup);
    // An image keeps a log's markup, but is shared as a page is.
    let options = if matches!(target, Target::Image(..)) { options.mask(true) } else { options };
    let mut job = Job {
        inputs: &inputs,
        options,
        output: &output,
        signals: &signals,
        progress: total.filter(|_| !output.is_terminal()).and_then(Progress::new),
        status: ExitCode::SUCCESS,
    };
    let (sink, status) = (job.write(target, args.columns, sink), job.status);
    drop(job);
    // Whether it is committed or dropped, the draft is gone after this.
    let result = sink.and_then(|sink| output.commit(sink));
    signals.deliver();
    result.map(|()| status)
}

struct Job<'a> {
    inputs: &'a [Input<'a>],
    options: Options,
    output: &'a Output,
    signals: &'a Deferred,
    progress: Option<Progress>,
    /// A failure once a log has proved damaged.
    status: ExitCode,
}

impl Job<'_> {
    fn write(&mut self, target: Target, columns: Option<u16>, sink: Sink) -> Result<Sink, Error> {
        let names: Vec<String> = self.inputs.iter().filter_map(Input::file_name).collect();
        let title = (!names.is_empty()).then(|| names.join(", "));
        let sink = match target {
            Target::Page(look, html) => self.convert_all(look.page(&html, title, sink))?.finish(),
            Target::Fragment(look, html) => self.convert_all(look.fragment(&html, sink))?.finish(),
            Target::Image(look, image) => {
                self.convert_all(look.image(&image, title, columns, sink))?.finish()
            }
            Target::Plain => self.convert_all(stylish::io::plain(sink))?.finish(),
            Target::Ansi => self.convert_all(stylish::io::ansi(sink))?.finish(),
            Target::Why { lines } => self.explain_all(lines, self.output.colored(sink))?.finish(),
        };
        sink.about(&self.output.name)
    }

    fn convert_all<W: Write + Send>(&mut self, mut writer: W) -> Result<W, Error> {
        let read = |relay: &mut Relay| (self.read_all(relay), relay.last_byte().is_some());
        let (result, has_text) = relay::to(&mut writer, read).about(&self.output.name)?;
        if let Err(error) = result {
            if !has_text {
                // A dropped page finishes itself, and an empty one would pass for a result.
                std::mem::forget(writer);
            }
            return Err(error);
        }
        Ok(writer)
    }

    fn read_all(&mut self, relay: &mut Relay) -> Result<(), Error> {
        for input in self.inputs {
            // Each log starts on a line of its own.
            if relay.last_byte().is_some_and(|byte| byte != b'\n') {
                relay.write_all(b"\n", Style::new()).about(&self.output.name)?;
            }
            self.read(input, relay)?;
            if self.ends_by_ctrl_c(input) {
                break;
            }
        }
        Ok(())
    }

    /// Writes a screen of this many `lines` for each log.
    fn explain_all<W: Write>(&mut self, lines: usize, mut writer: W) -> Result<W, Error> {
        for input in self.inputs {
            let mut triage = Triage::with_lines(lines);
            relay::to(&mut triage, |relay| self.read(input, relay)).about(&self.output.name)??;
            self.progress.iter_mut().for_each(Progress::clear);
            let name = (self.inputs.len() > 1).then_some(&*input.name);
            let written = why::write(&mut writer, &triage.finish(), name);
            written.and_then(|()| writer.flush()).about(&self.output.name)?;
            if self.ends_by_ctrl_c(input) {
                break;
            }
        }
        Ok(writer)
    }

    fn read(&mut self, input: &Input<'_>, relay: &mut Relay) -> Result<(), Error> {
        let output = self.output;
        let blame = |cause: io::Error| {
            let is_refusal = cause.get_ref().is_some_and(|cause| cause.is::<Refusal>());
            Error::io(if is_refusal { &input.name } else { &output.name }, cause)
        };
        let mut feed = input.open().about(&input.name)?;
        let mut reader = Reader::new(relay, self.options);
        let end = loop {
            if self.ends_by_ctrl_c(input) {
                feed.wind_down();
            } else if self.signals.pending().is_some() {
                return Err(Error::new(&input.name, "interrupted"));
            }
            match feed.next() {
                Ok(Event::Data(bytes)) => {
                    reader.write_all(bytes).map_err(blame)?;
                    self.progress.iter_mut().for_each(|progress| progress.advance(bytes.len()));
                }
                Ok(Event::Tick) if output.is_stream() => reader.tick().map_err(blame)?,
                // Nobody sees a draft, but a failure to write it must not wait for more input.
                Ok(Event::Tick) => reader.get_mut().hand_over().map_err(blame)?,
                // What came before an error in reading is still written.
                end => break end.map(drop),
            }
            self.warn(input, reader.take_warnings());
        };
        let (_, warnings) = reader.finish().map_err(blame)?;
        self.warn(input, warnings);
        end.about(&input.name)
    }

    /// Ctrl-C is the usual way to end a pipe, so what was read from one is a result.
    fn ends_by_ctrl_c(&self, input: &Input<'_>) -> bool {
        input.size.is_none() && self.signals.pending() == Some(SIGINT)
    }

    fn warn(&mut self, input: &Input<'_>, warnings: Vec<Warning>) {
        for warning in warnings {
            self.progress.iter_mut().for_each(Progress::clear);
            if matches!(warning, Warning::Damaged { .. } | Warning::MoreDamage { .. }) {
                self.status = ExitCode::FAILURE;
                report::error(&Error::new(&input.name, warning.to_string()));
            } else {
                report::warning(&input.name, format_args!("{warning}{}", advice(&warning)));
            }
        }
    }
}
