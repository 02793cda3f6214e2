use std::sync::Arc;

use log::{Level, Log};
use tracing_core::dispatcher::{self, Dispatch, SetGlobalDefaultError};
use tracing_core::span::{self, Attributes, Id};
use tracing_core::{Event, LevelFilter, Metadata, Subscriber};
use tracing_subscriber::filter::Filtered;
use tracing_subscriber::layer::{Context, SubscriberExt};
use tracing_subscriber::registry::{LookupSpan, Registry, Scope};

use crate::destination::{Destination, setters};
use crate::field::Fields;
use crate::record::{Record, Span};
use crate::scratch::with_scratch;
use crate::sink::Sink;
use crate::tracing_event::{self, Origin, SpanFields, level_of};
use crate::{global, log_record};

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
    /// It also writes the records of the `log` crate, with their fields and the spans around them,
    /// unless the program has set a logger before or sets a `Logger` later.
    ///
    /// # Errors
    ///
    /// If there is a subscriber already.
    pub fn init(self) -> Result<(), SetGlobalDefaultError> {
        let log_level = self.destination.filter().max_level();
        let subscriber = Dispatch::new(Registry::default().with(self.max_level()).with(self));
        dispatcher::set_global_default(subscriber.clone())?;
        global::set_fallback_logger(Box::new(LayerAsLogger(subscriber)), log_level);
        Ok(())
    }

    fn max_level(&self) -> LevelFilter {
        match self.destination.filter().max_level().to_level() {
            None => LevelFilter::OFF,
            Some(Level::Error) => LevelFilter::ERROR,
            Some(Level::Warn) => LevelFilter::WARN,
            Some(Level::Info) => LevelFilter::INFO,
            Some(Level::Debug) => LevelFilter::DEBUG,
            Some(Level::Trace) => LevelFilter::TRACE,
        }
    }

    fn shows(&self, span: &Metadata<'_>) -> bool {
        self.destination.filter().allows(level_of(span), span.target())
    }

    /// Gives `record` those spans of `scope` that this layer shows.
    fn add_spans<'a>(&self, record: &mut Record, scope: Option<Scope<'a, impl LookupSpan<'a>>>) {
        for span in scope.into_iter().flatten().filter(|span| self.shows(span.metadata())) {
            record.spans.extend(span.extensions().get().map(|Stored(span)| span.clone()));
        }
        record.spans.reverse();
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
        let origin = Origin::of(event);
        if !self.destination.filter().allows(level_of(event.metadata()), &origin.target) {
            return;
        }
        with_scratch(|scratch| {
            tracing_event::capture(&mut scratch.record, event, &origin);
            self.add_spans(&mut scratch.record, context.event_scope(event));
            self.destination.write(scratch, &origin.target);
        });
    }
}

/// Hands `log` records to the layer in a subscriber. As events, they would lose their fields.
struct LayerAsLogger(Dispatch);

impl LayerAsLogger {
    fn layer_for(&self, metadata: &log::Metadata<'_>) -> Option<&Layer> {
        let layer: &Layer = self.0.downcast_ref()?;
        layer.destination.filter().allows(metadata.level(), metadata.target()).then_some(layer)
    }

    fn current_scope(&self) -> Option<Scope<'_, Registry>> {
        let registry: &Registry = self.0.downcast_ref()?;
        Some(registry.span(registry.current_span().id()?)?.scope())
    }
}

impl Log for LayerAsLogger {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        self.layer_for(metadata).is_some()
    }

    fn log(&self, record: &log::Record<'_>) {
        let Some(layer) = self.layer_for(record.metadata()) else { return };
        with_scratch(|scratch| {
            log_record::capture(&mut scratch.record, record);
            layer.add_spans(&mut scratch.record, self.current_scope());
            layer.destination.write(scratch, record.target());
        });
    }

    fn flush(&self) {
        if let Some(layer) = self.0.downcast_ref::<Layer>() {
            layer.destination.sink.flush();
        }
    }
}
