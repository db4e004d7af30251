#include <array>
#include <memory>

#include <zip.h>

#include "core/base/errors.hpp"
#include "io/input/formats/workbook.hpp"

namespace hxopt::io {
namespace {

InputError damaged_archive() {
    return {"", "", "is a damaged or encrypted archive, not a workbook that can be read"};
}

class ZipArchive {
public:
    explicit ZipArchive(std::string bytes) : m_bytes(std::move(bytes)) {
        zip_source_t* source = zip_source_buffer_create(m_bytes.data(), m_bytes.size(), 0, nullptr);
        m_archive.reset(source == nullptr ? nullptr
                                          : zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (m_archive) return;
        zip_source_free(source);
        throw damaged_archive();
    }

    /// Unpacks one part. The bytes are counted as they are unpacked, because the sizes that an
    /// archive states may be false.
    std::optional<std::string> part(const std::string& path) {
        const zip_int64_t index = zip_name_locate(m_archive.get(), path.c_str(), ZIP_FL_NOCASE);
        if (index < 0) return std::nullopt;
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file{
            zip_fopen_index(m_archive.get(), index, 0), zip_fclose};
        if (!file) throw damaged_archive();
        std::string contents;
        std::array<char, 1U << 14U> block{};
        while (const zip_int64_t size = zip_fread(file.get(), block.data(), block.size())) {
            if (size < 0) throw damaged_archive();
            if ((m_unpacked += size) > max_unpacked_bytes)
                throw InputError{
                    "", "",
                    text("unpacks to more than the limit of ", max_unpacked_bytes >> 20U, " MiB")};
            contents.append(block.data(), size);
        }
        return contents;
    }

private:
    std::string m_bytes;
    std::unique_ptr<zip_t, void (*)(zip_t*)> m_archive{nullptr, zip_discard};
    std::size_t m_unpacked = 0;
};

}  // namespace

WorkbookParts unzipped(std::string bytes) {
    return [archive = std::make_shared<ZipArchive>(std::move(bytes))](const std::string& path) {
        return archive->part(path);
    };
}

}  // namespace hxopt::io
