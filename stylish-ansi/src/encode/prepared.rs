//! Writes the escapes that the macros worked out at compile time.
//!
//! They are right for a field if its value is text that is not empty, the terminal has its colours,
//! and no background meets a line break. The loop here takes bare strings and integers, and
//! [`mixed`] the fields from the first other one on.

use core::fmt::{Error, Result};

use stylish_core::__private::{
    Arguments, Digits, Encoded, Field, Needs, Next, Output, Progress, Value,
};

use super::depth::DepthExt;
use super::encoder::Terminal;
use super::mixed;

/// How far writing got.
enum Stop {
    /// Past the tail.
    End,
    /// So many fields are left.
    Before(usize),
    /// The sink failed, with so many fields left after the one being written.
    Failed(usize),
}

#[inline(always)]
pub(super) fn write_fields(
    encoded: &mut Encoded<Terminal, impl Output>,
    args: &Arguments<'_>,
    closes: Next,
) -> core::result::Result<Progress, Error> {
    let (template, lacking) = (args.__template, encoded.encoder.depth.lacking());
    if template.needs.any_of(lacking.with(Needs::PADDING).with(Needs::NO_BREAKS)) {
        return mixed::write_fields(encoded, args, 0, closes);
    }
    let (fields, may_close) = (template.fields, template.may_close(closes));
    let tail = if may_close { &template.prepared_tail } else { &"" };
    match write_simple_fields(&mut encoded.output, fields, args.__values, tail) {
        Stop::End if may_close => Ok(Progress::Finished),
        stop => go_on(encoded, args, stop, closes),
    }
}

/// Tells the encoder which style the hot loop left open, and writes what more can be prepared.
#[inline(never)]
fn go_on(
    encoded: &mut Encoded<Terminal, impl Output>,
    args: &Arguments<'_>,
    stop: Stop,
    closes: Next,
) -> core::result::Result<Progress, Error> {
    let fields = args.__template.fields;
    let left = match stop {
        Stop::End => 0,
        Stop::Before(left) | Stop::Failed(left) => left,
    };
    if let Some(last_written) = fields.iter().nth_back(left) {
        encoded.encoder.asked = last_written.literal_style();
    }
    let done = fields.len() - left;
    match (stop, args.__values.get(done)) {
        (Stop::End, _) => Ok(Progress::Finished),
        (Stop::Failed(_), _) => Err(Error),
        (Stop::Before(_), Some(Value::Stylish(_))) => Ok(Progress::Fields(done)),
        (Stop::Before(_), _) => mixed::write_fields(encoded, args, done, closes),
    }
}

/// The hot loop, for fields that need nothing. It is kept to what fits in registers.
#[inline(never)]
fn write_simple_fields(
    out: &mut impl Output,
    mut fields: &[Field],
    values: &[Value<'_>],
    tail: &&str,
) -> Stop {
    let mut digits = Digits::new();
    let Some(mut values) = values.get(..fields.len()) else { return Stop::Before(fields.len()) };
    while let ([field, later @ ..], [value, later_values @ ..]) = (fields, values) {
        let text = match value {
            Value::Str(text) => *text,
            _ => value.text(&mut digits).unwrap_or_default(),
        };
        if text.is_empty() {
            return Stop::Before(fields.len());
        } else if write_short(out, field.lead).is_err() || out.text(text).is_err() {
            return Stop::Failed(later.len());
        }
        (fields, values) = (later, later_values);
    }
    if write_short(out, tail).is_ok() { Stop::End } else { Stop::Failed(0) }
}

#[inline(always)]
fn write_short(out: &mut impl Output, markup: &str) -> Result {
    stylish_core::__write_by_length!(out.markup(markup), [4, 5, 6, 7, 8, 9, 10, 11, 12])
}
