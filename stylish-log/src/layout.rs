use log::Level;
use stylish::__private::write_layered;
use stylish::{Formatter, Result, Style, Write};

use crate::text::CONTINUATION;
use crate::{Field, Record, Theme};

const PLAIN: Style = Style::new();

/// Writes a record as loggers do unless they are given another layout.
///
/// ```text
/// 2025-03-01T12:00:00.123Z ERROR request{id=7}: query: shop::db: lookup failed error=timed out
///     caused by: connection reset
/// ```
///
/// A layout of your own can call this, to add to it.
pub fn default_layout(record: &Record, theme: &Theme, f: &mut Formatter<'_>) -> Result {
    write_default(record, theme, f)
}

#[inline]
pub(crate) fn write_default(record: &Record, theme: &Theme, out: &mut impl Write) -> Result {
    let level = record.level();
    out.write_str(record.timestamp(), theme.time)?;
    out.write_str(if matches!(level, Level::Warn | Level::Info) { "  " } else { " " }, PLAIN)?;
    out.write_str(level.as_str(), theme.level(level))?;
    out.write_str(" ", PLAIN)?;

    for span in record.spans() {
        out.write_str(span.name(), theme.span)?;
        for (index, field) in span.fields().iter().enumerate() {
            out.write_str(if index == 0 { "{" } else { " " }, PLAIN)?;
            write_field(field, theme, out)?;
        }
        out.write_str(if span.fields().is_empty() { ": " } else { "}: " }, PLAIN)?;
    }

    out.write_str(record.target(), theme.target)?;
    if record.message().is_empty() {
        out.write_str(":", PLAIN)?;
    } else {
        out.write_str(": ", PLAIN)?;
        write_layered(record.message(), theme.message, out)?;
    }
    for field in record.fields() {
        out.write_str(" ", PLAIN)?;
        write_field(field, theme, out)?;
    }

    let of_spans = record.spans().rev().flat_map(|span| span.fields());
    record.fields().iter().chain(of_spans).try_for_each(|field| {
        field.sources().iter().try_for_each(|source| write_source(source, theme, out))
    })
}

#[inline]
fn write_field(field: &Field, theme: &Theme, out: &mut impl Write) -> Result {
    out.write_str(&field.label, theme.key)?;
    write_layered(field.value(), theme.value, out)
}

#[cold]
fn write_source(source: &stylish::String, theme: &Theme, out: &mut impl Write) -> Result {
    out.write_str(CONTINUATION, PLAIN)?;
    out.write_str("caused by:", theme.error)?;
    out.write_str(" ", PLAIN)?;
    write_layered(source, theme.value, out)
}
