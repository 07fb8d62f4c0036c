// The harness's arguments, each of which is `name=value`. A later one replaces an earlier one.
#pragma once

#include <map>
#include <string>

class Options {
public:
    Options(int argc, char** argv) {
        for (int index = 1; index < argc; ++index) {
            const std::string argument = argv[index];
            const size_t equals = argument.find('=');
            values[argument.substr(0, equals)] = argument.substr(equals + 1);
        }
    }

    // Empty if it was not given.
    std::string text(const std::string& name) const { return values.count(name) ? values.at(name) : ""; }

    double number(const std::string& name) const { return std::stod(values.at(name)); }

private:
    std::map<std::string, std::string> values;
};
