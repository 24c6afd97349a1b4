# frozen_string_literal: true

require_relative 'body'

module DiffTracer
  # Finds where a body may keep a result for later.
  class Stores
    # The holder is one of:
    #
    # - variable: an instance variable, which lasts only as long as `self`.
    # - initial: one that `initialize` sets. Whoever keeps the new object keeps these, unless that is a library.
    # - reached: something that `self` leads to.
    # - shared: a constant, a global or the like.
    # - unknown: an argument, say.
    # - hidden: read back without any code of the work tree running, if `self` lasts.
    #
    # A store is `keyed` if its key can vary, and `handed` if its value may have been worked out before the call.
    Store = Struct.new(:holder, :name, :keyed, :handed) do
      def own? = !keyed && holder != :shared && holder != :hidden
    end

    # The name of what a caller passed in, which any function of the file may look into.
    PASSED = :'an argument'
    ASSIGNING = %i[IASGN CVASGN GASGN DASGN OP_ASGN1 OP_ASGN2 CDECL OP_CDECL].freeze
    KEYED = %i[[]= store compute_if_absent fetch_or_store put_if_absent].freeze
    ADDING = %i[<< push append unshift prepend insert concat add add? merge! update replace].freeze
    DEFINING = %i[define_method define_singleton_method thread_variable_set].freeze
    REFLECTING = %i[const_set instance_variable_set class_variable_set class_eval module_eval instance_eval].freeze
    WRITING = %i[write binwrite cp dump].freeze
    PROBING = %i[exist? file?].freeze
    CACHE = /cache|memo|store|pool|registry/i
    CACHING = /\A(fetch|write|set|put|get_?set|compute|with|remember)/
    DEFERRING = /lazy|delay|once|memo|promise|future/i
    MAKING = %i[new dup clone map select reject to_s + - split].freeze
    EMPTY = %i[[]= store new Set Hash Array String].freeze
    LASTING = %i[CONST COLON2 COLON3 GVAR CVAR IVAR VCALL].freeze
    LITERALS = %i[LIST ZLIST HASH STR DSTR LIT INTEGER FLOAT SYM NIL TRUE FALSE].freeze
    # Helpers swap these around a block, and keep nothing in them.
    SWAPPED = %i[ENV $stdout $stderr $stdin $VERBOSE].freeze

    # The one name of a variable, its reader and its writer.
    def self.plain(name) = name.to_s.b.delete('@$=?!')

    def initialize(body)
      @body = body
      @part = body.part
    end

    def to_a
      stores = @part.group ? stores_of_test : all_stores
      stores.each { _1.holder = :initial if _1.holder == :variable } if @part.node.children.first == :initialize
      nodes = @body.names.include?(:new) ? [@part.node, *@body.nodes] : [@part.node]
      deferred? || nodes.any? { |node| default_block?(node) } ? [*stores, Store.new(:hidden)] : stores
    end

    private

    def all_stores = @body.nodes.flat_map { |node| stores_by(node) }.uniq.reject { SWAPPED.include?(_1.name) }

    # A test sets things up all the time. It reuses a result only where it looks before it stores.
    def stores_of_test
      return [] unless @body.guarded? || (@body.names.any?(CACHE) && @body.names.any?(CACHING)) || fetches?

      all_stores.each { |one| one.holder = { reached: :shared, hidden: :unknown }.fetch(one.holder, one.holder) }
    end

    def fetches? = @body.names.include?(:fetch) && @body.nodes.any? { |node| !stores_by_fetch(node).empty? }

    # Whatever its name, this may be a library's cache, which keeps what the block gives.
    def stores_by_fetch(node)
      call = node.type == :ITER && Nodes.call(node.children.first)
      return [] unless call && call.name == :fetch && LASTING.include?(call.receiver&.type)

      store(holders(call.receiver), [], keys: call.arguments.take(1))
    end

    def stores_by(node)
      return stores_by_fetch(node) if node.type == :ITER
      return (call = Nodes.call(node)) ? stores_by_call(node, call) : [] unless ASSIGNING.include?(node.type)

      first, *rest = node.children
      case node.type
      when :IASGN then counts?(node) ? [] : store([[:variable, first]], rest)
      when :CVASGN, :GASGN then store([[:shared, first]], rest)
      when :DASGN then @body.local?(first) ? [] : store([[:shared, first]], rest)
      when :OP_ASGN1 then store(holders(first), [rest.last], keys: [rest[-2]])
      when :OP_ASGN2 then store(named(holders(first), rest[1]), [rest.last])
      else store([[:hidden, nil]], [])
      end
    end

    def stores_by_call(node, call)
      receiver, name, arguments = *call
      return [] if class_method?(call) && !caching?(call)

      is_keyed = KEYED.include?(name) || caching?(call)
      return store(holders(receiver), arguments.drop(1), keys: arguments.take(1)) if is_keyed
      return store([[:hidden, nil]], []) if name == :default_proc= || (REFLECTING.include?(name) && arguments.any?)
      return store(named(holders(receiver), name), arguments) if node.type == :ATTRASGN
      return store(holders(receiver), arguments) if ADDING.include?(name)

      DEFINING.include?(name) || fills_file?(name) ? store([[:unknown, nil]], []) : []
    end

    def store(holders, values, keys: nil)
      handed = !writer? && !(@body.inputs(values) - @body.inputs(keys.to_a)).empty?
      keyed = !keys.nil? && !@body.inputs(keys).empty?
      holders.map { |holder, name| Store.new(holder, name, keyed, handed) }
    end

    # Its caller is seen to store, from where the value is worked out.
    def writer? = %i[DEFN DEFS].include?(@part.node.type) && @part.node.children[-2].match?(/\w=\z/)

    # `User.update` is no method of a collection. If it is the work tree's, its own stores are found.
    def class_method?(call)
      %i[CONST COLON2].include?(call.receiver&.type) && call.receiver.children.last.match?(/[a-z]/) &&
        (KEYED.include?(call.name) || ADDING.include?(call.name)) && call.name.match?(/\A\w+\z/)
    end

    # As in `@position += 1`.
    def counts?(node)
      call = node.children.last.is_a?(Nodes::NODE) && Nodes.call(node.children.last)
      call && %i[+ -].include?(call.name) && call.receiver&.children == [node.children.first] &&
        call.arguments.all? { |one| %i[LIT INTEGER].include?(one.type) }
    end

    def fills_file?(name) = WRITING.include?(name) && @body.names.any? { |one| PROBING.include?(one) }

    def caching?(call) = call.receiver && CACHING.match?(call.name) && Nodes.names(call.receiver).any?(CACHE)

    # A block that a library runs once, when its value is first asked for.
    def deferred? = @part.node.type == :ITER && !@part.group && Nodes.names(@part.node.children.first).any?(DEFERRING)

    # One that fills its hash. `Hash.new { |hash, key| hash[key] = [] }` works nothing out.
    def default_block?(node)
      return false unless node.type == :ITER

      maker, scope = node.children
      return false unless Nodes.call(maker)&.name == :new && Nodes.names(maker).any?(/\A(Hash|Map)\z/)

      locals, _, body = scope.children
      names = body ? Nodes.names(body) : []
      names.any? { |name| name == locals.first || KEYED.include?(name) } && !(names - locals - EMPTY).empty?
    end

    def named(holders, name) = holders.map { |holder, _| [holder, name] }

    # What an expression's value may be held by, and under which name. Nothing, if it was just made.
    def holders(node, seen = [])
      case node&.type
      when nil, :SELF then [[:reached, nil]]
      when :IVAR then [[:reached, node.children.first]]
      when :CVAR, :GVAR, :CONST, :COLON2, :COLON3 then [[:shared, node.children.last]]
      when :LVAR, :DVAR then holders_of_local(node.children.first, seen)
      when :OP_ASGN_OR, :OP_ASGN1 then holders(node.children.first, seen)
      when :BLOCK, :BEGIN then holders(node.children.last, seen)
      when *LITERALS then []
      else (call = Nodes.call(node)) ? holders_of_result(call, seen) : [[:unknown, nil]]
      end
    end

    def holders_of_local(name, seen)
      return [[:shared, name]] unless @body.local?(name)

      values = @body.values_of(name)
      return [[:unknown, @body.parameter?(name) ? PASSED : nil]] if values.nil? || seen.include?(name)

      values.flat_map { |value| holders(value, [*seen, name]) }
    end

    def holders_of_result(call, seen)
      return [] if MAKING.include?(call.name)
      return [[:shared, nil]] if call.name == :class

      found = holders(call.receiver, seen)
      return [[:unknown, nil]] if found.empty?

      %i[[] fetch dig].include?(call.name) || ADDING.include?(call.name) ? found : named(found, call.name)
    end
  end
end
