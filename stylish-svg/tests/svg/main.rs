//! Tests of the markup, which an XML parser reads back.

mod markup;
mod picture;
mod properties;
mod writer;
