//! Tests of the HTML writers that need no browser.

mod decoded;
mod markup;
mod oracle;
mod page;
mod properties;
mod sinks;
