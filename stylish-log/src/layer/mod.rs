mod visit;

use std::sync::Arc;

use log::Level;
use tracing_core::dispatcher::{self, SetGlobalDefaultError};
use tracing_core::span::{self, Attributes, Id};
use tracing_core::{Event, LevelFilter, Metadata, Subscriber};
use tracing_subscriber::filter::Filtered;
use tracing_subscriber::layer::{Context, SubscriberExt};
use tracing_subscriber::registry::LookupSpan;

use crate::Span;
use crate::destination::{Destination, setters};
use crate::field::Fields;
use crate::scratch::with_scratch;
use crate::sink::Sink;
use visit::{EventFields, SpanFields, bridged_target};

/// Writes `tracing` events, with the spans around them, to a stylish writer.
///
/// Its filter applies to this layer alone, and to spans as well as events. Writing and failure are
/// as for `Logger`.
///
/// ```
/// use std::fs::{self, File};
/// use stylish_log::{Layer, Level};
/// use tracing_subscriber::prelude::*;
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("app.log");
/// let file = Layer::new(stylish::io::plain(File::create(&path)?)).filter(Level::Debug);
/// tracing_subscriber::registry().with(Layer::stderr().filtered()).with(file.filtered()).init();
///
/// let _request = tracing::info_span!("request", id = 7).entered();
/// tracing::debug!(target: "shop", items = 3, "paid");
/// assert!(fs::read_to_string(&path)?.ends_with(" DEBUG request{id=7}: shop: paid items=3\n"));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Layer {
    destination: Destination,
}

/// What a span carries for all layers of this kind. It is styled text that no back end has seen,
/// and is shared so that no lock on the span is held while a layout runs.
struct Stored(Arc<Span>);

impl Layer {
    /// Writes to `writer`, at level Info or as `RUST_LOG` says.
    pub fn new(writer: impl stylish::io::Write + Send + 'static) -> Self {
        Self { destination: Destination::new(Sink::new(writer)) }
    }

    setters!();

    /// Tells the subscriber which levels this layer wants, so that a level no layer wants costs
    /// nothing. What is written stays the same.
    pub fn filtered<S>(self) -> Filtered<Self, LevelFilter, S> {
        let max_level = self.max_level();
        Filtered::new(self, max_level)
    }

    /// Makes this layer alone the program's subscriber.
    ///
    /// # Errors
    ///
    /// If there is one already.
    pub fn init(self) -> Result<(), SetGlobalDefaultError> {
        let levels = tracing_subscriber::registry().with(self.max_level());
        dispatcher::set_global_default(levels.with(self).into())
    }

    fn max_level(&self) -> LevelFilter {
        match self.destination.filter.max_level().to_level() {
            None => LevelFilter::OFF,
            Some(Level::Error) => LevelFilter::ERROR,
            Some(Level::Warn) => LevelFilter::WARN,
            Some(Level::Info) => LevelFilter::INFO,
            Some(Level::Debug) => LevelFilter::DEBUG,
            Some(Level::Trace) => LevelFilter::TRACE,
        }
    }

    fn shows(&self, span: &Metadata<'_>) -> bool {
        self.destination.filter.allows(level_of(span), span.target())
    }
}

fn level_of(metadata: &Metadata<'_>) -> Level {
    match *metadata.level() {
        tracing_core::Level::ERROR => Level::Error,
        tracing_core::Level::WARN => Level::Warn,
        tracing_core::Level::INFO => Level::Info,
        tracing_core::Level::DEBUG => Level::Debug,
        tracing_core::Level::TRACE => Level::Trace,
    }
}

// `enabled` and `max_level_hint` would speak for every other layer too, so they keep their
// defaults. Values are formatted before a span is locked, as they may log or panic.
impl<S: Subscriber + for<'a> LookupSpan<'a>> tracing_subscriber::Layer<S> for Layer {
    fn on_new_span(&self, attributes: &Attributes<'_>, id: &Id, context: Context<'_, S>) {
        let Some(span) = context.span(id).filter(|span| self.shows(span.metadata())) else {
            return;
        };
        if span.extensions().get::<Stored>().is_none() {
            let mut fields = Fields::default();
            attributes.record(&mut SpanFields(&mut fields));
            span.extensions_mut().replace(Stored(Arc::new(Span { name: span.name(), fields })));
        }
    }

    fn on_record(&self, id: &Id, values: &span::Record<'_>, context: Context<'_, S>) {
        let Some(span) = context.span(id).filter(|span| self.shows(span.metadata())) else {
            return;
        };
        let mut fields = Fields::default();
        values.record(&mut SpanFields(&mut fields));
        if let Some(Stored(stored)) = span.extensions_mut().get_mut() {
            Arc::make_mut(stored).fields.update(fields);
        }
    }

    fn on_event(&self, event: &Event<'_>, context: Context<'_, S>) {
        let level = level_of(event.metadata());
        let bridged = bridged_target(event);
        let target = bridged.as_deref().unwrap_or(event.metadata().target());
        if !self.destination.filter.allows(level, target) {
            return;
        }
        with_scratch(|scratch| {
            let record = &mut scratch.record;
            record.restart(level, target);
            event.record(&mut EventFields { record, is_bridged: bridged.is_some() });
            for span in context.event_scope(event).into_iter().flatten() {
                if self.shows(span.metadata()) {
                    record.spans.extend(span.extensions().get().map(|Stored(span)| span.clone()));
                }
            }
            record.spans.reverse();
            self.destination.write(scratch, target);
        });
    }
}
