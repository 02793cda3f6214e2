#![cfg(test)]

#[path = "../../../stylish/chaining.rs"]
mod chaining;
#[path = "../../../stylish/random.rs"]
mod random;
#[path = "../../../stylish/regions.rs"]
mod regions;
#[path = "../../../stylish/roles.rs"]
mod roles;
