#pragma once

/// The library with radiative events: a generator, an afterburner, and their files.

#include <polrad/bins.hpp>
#include <polrad/events/afterburner.hpp>
#include <polrad/events/generator.hpp>
#include <polrad/io/event_writer.hpp>
#include <polrad/thick_target.hpp>
