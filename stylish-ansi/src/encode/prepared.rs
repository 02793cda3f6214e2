//! Writes the escapes that the macros worked out at compile time.
//!
//! They are right for a field if its value is text that is not empty, the terminal has its colours,
//! and no background meets a line break. Writing stops at the first field for which they are not.

use core::fmt::{Error, Result};

use stylish_core::__private::{
    Arguments, Digits, Field, Needs, Next, Output, Progress, Scratch, Value,
};

use super::encoder::Terminal;
use super::rules::first_break;

/// How far writing got.
enum Stop {
    /// Past the tail.
    End,
    /// So many fields are left.
    Before(usize),
    /// The sink failed, with so many fields left after the one being written.
    Failed(usize),
}

impl Terminal {
    #[inline(always)]
    pub(super) fn write_prepared_fields(
        &mut self,
        out: &mut impl Output,
        args: &Arguments<'_>,
        closes: Next,
    ) -> core::result::Result<Progress, Error> {
        let (template, lacking) = (args.__template, self.depth.lacking());
        let fields = template.fields;
        let may_close = closes == Next::End || !template.tail.is_empty();
        let tail = if may_close { &template.prepared_tail } else { &"" };
        let stop = if !template.needs.any_of(lacking.with(Needs::PADDING).with(Needs::NO_BREAKS)) {
            write_simple_fields(out, fields, args.__values, tail)
        } else if fields.first().is_some_and(|first| first.needs.any_of(lacking)) {
            return Ok(Progress::Fields(0));
        } else {
            write_any_fields(out, args, lacking, tail)
        };
        let (left, progress) = match stop {
            Stop::End if may_close => return Ok(Progress::Finished),
            Stop::End => (0, Ok(Progress::Finished)),
            Stop::Before(left) => (left, Ok(Progress::Fields(fields.len() - left))),
            Stop::Failed(left) => (left, Err(Error)),
        };
        if let Some(last_written) = fields.iter().nth_back(left) {
            self.asked = last_written.literal_style();
        }
        progress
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

#[inline(never)]
fn write_any_fields(
    out: &mut impl Output,
    args: &Arguments<'_>,
    lacking: Needs,
    tail: &str,
) -> Stop {
    let mut left = args.__template.fields.len();
    for (field, value) in args.__template.fields.iter().zip(args.__values) {
        let written =
            if field.needs.any_of(lacking) { None } else { write_field(out, field, value, args) };
        match written {
            Some(Ok(())) => left -= 1,
            Some(Err(Error)) => return Stop::Failed(left - 1),
            None => return Stop::Before(left),
        }
    }
    if tail.is_empty() || out.markup(tail).is_ok() { Stop::End } else { Stop::Failed(0) }
}

/// Writes `field`, unless its prepared escapes are wrong.
#[inline(always)]
fn write_field(
    out: &mut impl Output,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Option<Result> {
    let has_background = field.needs.any_of(Needs::NO_BREAKS);
    let fits = |text: &str| {
        !text.is_empty() && (!has_background || first_break(text.as_bytes()).is_none())
    };
    if field.needs.any_of(Needs::PADDING) {
        let mut scratch = Scratch::default();
        let padded = field.padded(value, args, &mut scratch)?;
        return (fits(padded.text) && !padded.fill.is_control())
            .then(|| out.markup(field.lead).and_then(|()| padded.write(|piece| out.text(piece))));
    }
    let mut digits = Digits::new();
    let text = value.text(&mut digits).filter(|text| fits(text))?;
    Some(out.markup(field.lead).and_then(|()| out.text(text)))
}
