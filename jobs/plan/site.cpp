#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "codepage/text.hpp"
#include "jobs/plan/target.hpp"
#include "jobs/writers/jcl_cards.hpp"

namespace m204::jobs {
namespace {

using design::SiteOption;

std::string_view keyword_of(std::string_view operand) {
  const std::string_view keyword = operand.substr(0, operand.find('='));
  return keyword.size() < operand.size() && std::all_of(keyword.begin(), keyword.end(), codepage::is_letter) ? keyword
                                                                                                             : "";
}

class SiteReader {
 public:
  SiteReader(const Target& target, cards::Messages& messages) : target_(target), messages_(messages) {}

  Site read() {
    const design::Options& options = target_.design.options;
    site_.contiguous = options.contiguous;
    site_.large = options.large && applies("DSNTYPE=LARGE", options.large);
    if (site_.large) messages_.add(msg::large_unconfirmed(options.large));
    if (const auto* unit = option(SiteOption::unit);
        unit != nullptr &&
        target_.check_name(target_.names.is_serial(unit->value, 8), *unit, "unit", "1 to 8 characters", messages_))
      site_.unit = unit->value;
    site_.data_class = storage_class(SiteOption::data_class);
    site_.storage_class = storage_class(SiteOption::storage_class);
    site_.management_class = storage_class(SiteOption::management_class);
    read_libraries();
    if (target_.job.job_card != nullptr) copy_job_card(*target_.job.job_card);
    apply_job_options();
    return site_;
  }

 private:
  [[nodiscard]] const cards::Located<std::string>* option(SiteOption name) const {
    const auto found = target_.design.options.site.find(name);
    return found == target_.design.options.site.end() ? nullptr : &found->second;
  }

  bool check_plain_name(const cards::Located<std::string>& name, std::string_view what) {
    return target_.check_name(target_.names.is_name(name.value), name, what,
                              "1 to 8 characters, not starting with a digit", messages_);
  }

  // For an option that only z/OS has. Other systems pass it over, so that one deck can serve them all.
  bool applies(std::string_view name, cards::Place place) {
    if (target_.system != System::zos)
      messages_.add(msg::option_passed_over(place, name, design::name_of(target_.system)));
    return target_.system == System::zos;
  }

  std::string storage_class(SiteOption which) {
    const std::string_view name = cards::keyword_for(design::site_options(), which);
    const auto* given = option(which);
    if (given == nullptr || !applies(name, given->place)) return "";
    return check_plain_name(*given, "class name") ? given->value : "";
  }

  void read_libraries() {
    copy_from_site_step(target_, site_, messages_);
    site_.load_library = target_.system == System::vse ? "M204.CORE.IMAGE.LIBRARY" : "M204.LOADLIB";
    if (const auto* library = option(SiteOption::load_library);
        library != nullptr && target_.check_dsname(*library, messages_)) {
      site_.load_library = library->value;
      site_.site_dds.erase("STEPLIB");
      site_.library_cards.clear();
    }
    if (const auto* volume = option(SiteOption::library_volume);
        volume != nullptr && target_.check_serial(*volume, messages_)) {
      site_.library_volume = volume->value;
      site_.library_cards.clear();
    }
    const GivenDataSet* label = target_.job.find("M204CL");
    if (option(SiteOption::load_library) == nullptr && label != nullptr && label->dsname &&
        target_.names.is_dsname(label->dsname->value))
      site_.load_library = label->dsname->value;
  }

  // Why an operand of the deck's JOB statement must not be copied, if it must not.
  [[nodiscard]] std::string_view reason_to_drop(std::string_view operand) const {
    const std::string_view keyword = keyword_of(operand);
    if (keyword == "PASSWORD") return "passwords are never written to an output";
    if (keyword == "RESTART") return "it could skip the allocation";
    if (target_.system != System::mvs || keyword.empty()) return "";
    const bool is_known = cards::contains({"ADDRSPC", "CLASS", "COND", "GROUP", "MSGCLASS", "MSGLEVEL", "NOTIFY",
                                           "PERFORM", "PRTY", "RD", "REGION", "TIME", "TYPRUN", "USER"},
                                          keyword);
    const bool is_new =
        !is_known || operand.find('&') != std::string_view::npos || (keyword == "REGION" && operand.back() == 'M');
    return is_new ? "MVS 3.8j does not have it" : "";
  }

  void copy_job_card(const cards::JobDataSet& card) {
    const std::string_view name = card.operands.positional(0);
    if (check_plain_name({std::string(name), card.place}, "job name")) site_.job_name = name;
    if (target_.job.is_vse) return;
    positionals_.clear();
    keywords_.clear();
    for (std::size_t index = 1; index < card.operands.items.size(); ++index) {
      const std::string& operand = card.operands.items[index];
      const std::string_view reason = reason_to_drop(operand);
      const bool is_positional = keyword_of(operand).empty();
      if (!reason.empty()) {
        messages_.add(msg::job_operand_dropped(card.place, keyword_of(operand), reason));
      } else if (!can_punch(operand) || (is_positional && (positionals_.size() == 2 || !keywords_.empty()))) {
        messages_.add(
            msg::bad_job_operand(card.place, operand.empty() ? "after the last comma" : cards::excerpt(operand)));
      } else {
        (is_positional ? positionals_ : keywords_).push_back(operand);
      }
    }
  }

  void set_positional(std::size_t index, const cards::Located<std::string>& given, std::size_t longest,
                      std::string_view what) {
    const std::vector<std::string> parts = cards::split_operands(given.value);
    const bool is_list = index == 0 && !parts.empty() &&
                         std::all_of(parts.begin(), parts.end(),
                                     [&](const std::string& part) { return target_.names.is_serial(part, longest); });
    const std::string operand = is_list ? "(" + given.value + ")" : jcl_string(given.value);
    if (codepage::width(given.value) > longest || codepage::width(operand) > longest * 2 + 2 || given.value.empty()) {
      messages_.add(msg::bad_name(given.place, cards::quoted(cards::excerpt(given.value)), what,
                                  cards::prose("use 1 to {} characters", longest)));
      return;
    }
    positionals_.resize(std::max(positionals_.size(), index + 1));
    positionals_[index] = operand;
  }

  void set_keyword(SiteOption which, std::size_t longest) {
    const std::string_view name = cards::keyword_for(design::site_options(), which);
    const auto* given = option(which);
    if (given == nullptr) return;
    const bool is_submitter = which == SiteOption::notify && given->value == "&SYSUID" && target_.system == System::zos;
    if (!is_submitter && !target_.check_name(target_.names.is_serial(given->value, longest), *given, name,
                                             cards::prose("at most {} characters", longest), messages_))
      return;
    keywords_.erase(std::remove_if(keywords_.begin(), keywords_.end(),
                                   [&](const std::string& operand) { return keyword_of(operand) == name; }),
                    keywords_.end());
    keywords_.push_back(fmt::format("{}={}", name, given->value));
  }

  void apply_job_options() {
    if (const auto* name = option(SiteOption::job_name); name != nullptr && check_plain_name(*name, "job name"))
      site_.job_name = name->value;
    if (const auto* account = option(SiteOption::account)) set_positional(0, *account, 26, "account");
    if (const auto* programmer = option(SiteOption::programmer)) set_positional(1, *programmer, 20, "programmer name");
    set_keyword(SiteOption::job_class, target_.system == System::mvs ? 1 : 8);
    set_keyword(SiteOption::message_class, 1);
    set_keyword(SiteOption::notify, 8);
    site_.job_operands = positionals_;
    site_.job_operands.insert(site_.job_operands.end(), keywords_.begin(), keywords_.end());
  }

  const Target& target_;
  cards::Messages& messages_;
  Site site_;
  std::vector<std::string> positionals_{"(ACCT)", "'MODEL 204 FILES'"};
  std::vector<std::string> keywords_{"CLASS=A", "MSGCLASS=A"};
};

}  // namespace

Site site_of(const Target& target, cards::Messages& messages) { return SiteReader(target, messages).read(); }

}  // namespace m204::jobs
