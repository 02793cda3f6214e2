#![cfg(test)]

#[path = "../../../stylish/chaining.rs"]
mod chaining;
#[path = "../../../stylish/random.rs"]
mod random;
#[path = "../../../stylish/regions.rs"]
mod regions;
