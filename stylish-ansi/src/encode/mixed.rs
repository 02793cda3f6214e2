//! Goes on with the prepared escapes through fields that take more than a copy: those with flags,
//! with a value that std formats, or with a style chosen at run time.

use core::fmt::Error;

use stylish_core::__private::{
    Arguments, Digits, Encoded, Field, Needs, Next, Output, Packed, Progress, Scratch, Value,
};

use super::depth::DepthExt;
use super::encoder::Terminal;
use super::led;
use super::openings::open_any;
use super::rules::first_break;

/// Writes the fields after the first `done`, up to one whose escapes cannot be prepared.
#[inline(never)]
pub(super) fn write_fields(
    encoded: &mut Encoded<Terminal, impl Output>,
    args: &Arguments<'_>,
    mut done: usize,
    closes: Next,
) -> Result<Progress, Error> {
    let (template, lacking) = (args.__template, encoded.encoder.depth.lacking());
    while let Some(field) = template.fields.get(done) {
        let value = args.__values.get(done).ok_or(Error)?;
        if field.needs.any_of(lacking) {
            if !write_chosen(encoded, field, value, args)? {
                return Ok(Progress::Fields(done));
            }
        } else if value.is_opaque() || !write_known(encoded, field, value, args)? {
            if matches!(value, Value::Stylish(_)) || field.needs.any_of(Needs::NO_BREAKS) {
                return Ok(Progress::Fields(done));
            }
            led::write_by_std(encoded, field, value, args)?;
            if !encoded.encoder.has_only(field.literal_style()) {
                return Ok(Progress::Fields(done + 1));
            }
        }
        done += 1;
    }
    if template.may_close(closes) {
        encoded.output.markup(template.prepared_tail)?;
        encoded.encoder.asked = Packed::PLAIN;
    }
    Ok(Progress::Finished)
}

/// Writes `field` if it is text in a style that arguments give. Says whether it did.
#[inline(always)]
fn write_chosen(
    Encoded { encoder, output }: &mut Encoded<Terminal, impl Output>,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Result<bool, Error> {
    let mut digits = Digits::new();
    let Some(text) = value.text(&mut digits).filter(|text| !text.is_empty()) else {
        return Ok(false);
    };
    let Some(style) = field.chosen_style(args).filter(|&style| encoder.shows_as_is(style)) else {
        return Ok(false);
    };
    if !field.lead.is_empty() {
        output.markup(field.lead)?;
    }
    encoder.asked = style;
    open_any(output, style)?;
    output.text(text).map(|()| true)
}

/// Writes `field` if that needs no help from std. Says whether it did.
#[inline(always)]
fn write_known(
    encoded: &mut Encoded<Terminal, impl Output>,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Result<bool, Error> {
    let (mut digits, mut utf8) = (Digits::new(), [0; 4]);
    let text = match value {
        _ if field.needs.any_of(Needs::PADDING) => None,
        Value::Char(c) => Some(&*c.encode_utf8(&mut utf8)),
        _ => value.text(&mut digits),
    };
    match text {
        Some(text) if suits_lead(field, text) => {
            encoded.encoder.write_led(&mut encoded.output, field, text).map(|()| true)
        }
        Some(_) => Ok(false),
        None => write_padded(encoded, field, value, args),
    }
}

#[inline(never)]
fn write_padded(
    Encoded { encoder, output }: &mut Encoded<Terminal, impl Output>,
    field: &Field,
    value: &Value<'_>,
    args: &Arguments<'_>,
) -> Result<bool, Error> {
    let mut scratch = Scratch::default();
    match field.padded(value, args, &mut scratch) {
        Some(padded) if suits_lead(field, padded.text) && !padded.fill.is_control() => {
            encoder.asked = field.literal_style();
            output.markup(field.lead)?;
            padded.write(|piece| output.text(piece)).map(|()| true)
        }
        _ => Ok(false),
    }
}

#[inline(always)]
fn suits_lead(field: &Field, text: &str) -> bool {
    let has_background = field.needs.any_of(Needs::NO_BREAKS);
    !text.is_empty() && (!has_background || first_break(text.as_bytes()).is_none())
}
