mod allocation;
mod bounds;
mod checker;
mod generator;
mod islands;
mod paper;
mod searches;
mod support;
