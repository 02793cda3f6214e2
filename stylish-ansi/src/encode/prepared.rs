//! Writes the escapes that the macros worked out at compile time.
//!
//! They are right for a field if its value is text that is not empty, the terminal has its colours,
//! and no background meets a line break. Writing stops at the first field for which they are not.

use core::fmt::Error;

use stylish_core::__private::{
    Arguments, Digits, Field, Needs, Next, Output, Progress, Scratch, Value,
};

use super::encoder::Terminal;
use super::rules::first_break;

/// How far [`write_simple_fields`] got.
pub(super) enum Stop {
    /// It wrote them all, and the tail.
    End,
    /// It stopped with so many fields left.
    Before(usize),
    /// The sink failed, with so many fields left after the one being written.
    Failed(usize),
}

/// The hot loop, for fields that need nothing. It is kept to what fits in registers.
#[inline(never)]
pub(super) fn write_simple_fields(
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

impl Terminal {
    #[inline(always)]
    pub(super) fn write_prepared_fields(
        &mut self,
        out: &mut impl Output,
        args: &Arguments<'_>,
        closes: Next,
    ) -> Result<Progress, Error> {
        let template = args.__template;
        let unusual = self.depth.lacking().with(Needs::PADDING).with(Needs::NO_BREAKS);
        let stop = if !template.needs.any_of(unusual) && may_close(args, closes) {
            write_simple_fields(out, template.fields, args.__values, &template.prepared_tail)
        } else if template.fields.first().is_none_or(|first| first.needs.any_of(Needs::ENCODING)) {
            return Ok(Progress::Fields(0));
        } else {
            Stop::Before(template.fields.len())
        };
        match stop {
            Stop::End => Ok(Progress::Finished),
            _ => self.write_other_fields(out, args, closes, stop),
        }
    }

    #[inline(never)]
    fn write_other_fields(
        &mut self,
        out: &mut impl Output,
        args: &Arguments<'_>,
        closes: Next,
        stop: Stop,
    ) -> Result<Progress, Error> {
        let (fields, lacking) = (args.__template.fields, self.depth.lacking());
        let (mut done, mut written) = match stop {
            Stop::End => return Ok(Progress::Finished),
            Stop::Before(left) => (fields.len() - left, Ok(())),
            Stop::Failed(left) => (fields.len() - left, Err(Error)),
        };
        while let (Some(field), Some(value), Ok(())) =
            (fields.get(done), args.__values.get(done), written)
            && !field.needs.any_of(lacking)
            && let Some(result) = write_field(out, field, value, args)
        {
            (done, written) = (done + 1, result);
        }
        if done == fields.len() && written.is_ok() && may_close(args, closes) {
            return out.markup(args.__template.prepared_tail).map(|()| Progress::Finished);
        }
        if let Some(last) = fields[..done].last() {
            self.asked = last.literal_style();
        }
        written.map(
            |()| if done == fields.len() { Progress::Finished } else { Progress::Fields(done) },
        )
    }
}

#[inline(always)]
fn may_close(args: &Arguments<'_>, closes: Next) -> bool {
    closes == Next::End || !args.__template.tail.is_empty()
}

/// Writes `field`, unless its prepared escapes are wrong.
#[inline(always)]
fn write_field(
    out: &mut impl Output,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Option<core::fmt::Result> {
    let has_background = field.needs.any_of(Needs::NO_BREAKS);
    let fits = |text: &str| {
        !text.is_empty() && (!has_background || first_break(text.as_bytes()).is_none())
    };
    if field.needs.any_of(Needs::PADDING) {
        let mut scratch = Scratch::default();
        let padded = field
            .padded(value, args, &mut scratch)
            .filter(|padded| fits(padded.text) && !padded.fill.is_control())?;
        return Some(out.markup(field.lead).and_then(|()| padded.write(|piece| out.text(piece))));
    }
    let mut digits = Digits::new();
    let text = value.text(&mut digits).filter(|text| fits(text))?;
    Some(out.markup(field.lead).and_then(|()| out.text(text)))
}

#[inline(always)]
fn write_short(out: &mut impl Output, markup: &str) -> core::fmt::Result {
    stylish_core::__write_by_length!(out.markup(markup), [4, 5, 6, 7, 8, 9, 10, 11, 12])
}
