#include "io/files.hpp"

#include <array>
#include <cerrno>
#include <fstream>
#include <random>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

namespace fs = std::filesystem;

InputError failure(const std::string& path, std::error_code cause, bool writing) {
    const auto because = [&](const char* key) { return InputError(key, {path, cause.message()}); };
    if (cause == std::errc::no_such_file_or_directory || cause == std::errc::not_a_directory) {
        return because(writing ? "file.no-folder" : "file.missing");
    }
    if (cause == std::errc::is_a_directory) return because("file.is-folder");
    if (cause == std::errc::no_space_on_device) return because("file.disk-full");
    if (cause == std::errc::permission_denied || cause == std::errc::read_only_file_system) {
        return because(writing ? "file.read-only" : "file.forbidden");
    }
    return because(writing ? "file.unwritable" : "file.unreadable");
}

std::error_code lastError() {
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code writeDirectly(const fs::path& path, std::string_view bytes) {
    errno = 0;
    std::ofstream file(path, std::ios::binary);
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    file.close();
    return file ? std::error_code() : lastError();
}

}  // namespace

fs::path toPath(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string fromPath(const fs::path& path) {
    const std::u8string utf8 = path.u8string();
    return {utf8.begin(), utf8.end()};
}

std::string extensionOf(const std::string& path) {
    return toLower(fromPath(toPath(path).extension()));
}

std::string readFile(const std::string& path) {
    constexpr std::uintmax_t mostBytes = limits::fileMegabytes << 20U;
    const auto tooLarge = [&] { return InputError("limit.file", {std::to_string(limits::fileMegabytes)}).at(path); };
    std::error_code cause;
    if (fs::is_directory(toPath(path), cause))
        throw failure(path, std::make_error_code(std::errc::is_a_directory), false);
    const std::uintmax_t size = fs::file_size(toPath(path), cause);
    if (!cause && size > mostBytes) throw tooLarge();

    errno = 0;
    std::ifstream file(toPath(path), std::ios::binary);
    std::string bytes;
    if (!cause) bytes.reserve(size);
    std::array<char, 1U << 16U> block{};
    while (file.read(block.data(), block.size()) || file.gcount() > 0) {
        if (bytes.size() + file.gcount() > mostBytes) throw tooLarge();
        bytes.append(block.data(), file.gcount());
    }
    if (!file.eof()) throw failure(path, lastError(), false);
    return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(toPath(path), ignored);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        // A device or a pipe must be written to, never replaced.
        if (const std::error_code cause = writeDirectly(toPath(path), bytes)) throw failure(path, cause, true);
        return;
    }
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none) {
        throw failure(path, std::make_error_code(std::errc::permission_denied), true);
    }

    // Renaming onto a link would replace the link, so follow it first.
    const fs::path target = fs::exists(old) ? fs::canonical(toPath(path), ignored) : toPath(path);
    const fs::path temporary =
        target.parent_path() / (".pixelstep-" + std::to_string(std::random_device()()) + ".part");
    std::error_code cause = writeDirectly(temporary, bytes);
    if (!cause && fs::exists(old)) fs::permissions(temporary, old.permissions(), ignored);
    if (!cause) fs::rename(temporary, target, cause);
    if (cause) {
        fs::remove(temporary, ignored);
        throw failure(path, cause, true);
    }
}

}  // namespace pixelstep
