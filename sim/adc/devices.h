// Every converter model, by its name in the settings.
#pragma once

#include <memory>

#include "ad7476a.h"
#include "ad7980.h"
#include "ads131m04.h"
#include "max11125.h"
#include "mcp3202.h"

namespace adc {

inline std::unique_ptr<Device> named(const std::string& name) {
    if (name == "ad7476a") return std::make_unique<Ad7476a>();
    if (name == "max11125") return std::make_unique<Max11125>();
    if (name == "mcp3202") return std::make_unique<Mcp3202>();
    if (name == "ad7980") return std::make_unique<Ad7980>();
    if (name == "ads131m04") return std::make_unique<Ads131m04>();
    throw std::invalid_argument("no model of the converter " + name);
}

}  // namespace adc
