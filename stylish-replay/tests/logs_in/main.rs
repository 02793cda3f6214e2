//! Tests of the decoder and the replay.

mod annotations;
mod decoder;
mod emulator;
mod following;
mod limits;
mod parse;
mod recording;
mod replay;
mod screen;
mod shells;
mod streaming;
mod strings;
mod width;
