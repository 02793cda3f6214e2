//! Tests of the decoder and the replay.

mod decoder;
mod emulator;
mod following;
mod limits;
mod recording;
mod replay;
mod streaming;
mod width;
